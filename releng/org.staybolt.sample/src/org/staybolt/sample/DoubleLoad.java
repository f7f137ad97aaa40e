package org.staybolt.sample;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.staybolt.api.SelectedPart;

public final class DoubleLoad extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            if (selected instanceof SelectedPart chain && chain.type().equals("sample:Chain")) {
                chain.input("load").ifPresent(load -> chain.set("load", "2 * (" + load + ")"));
            }
        }
        return null;
    }
}
