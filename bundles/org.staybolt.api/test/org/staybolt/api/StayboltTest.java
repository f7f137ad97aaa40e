package org.staybolt.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.members.Tie;
import org.staybolt.model.Machine;

class StayboltTest {
    /** 600 kgf on 1 cm², where 300 are allowed. */
    private static final String TIE =
            "<part type='members:Tie' name='t' material='iron' force='600 kgf'><section type='sb:Rectangle' width='1 cm' height='1 cm'/></part>";

    private final Staybolt staybolt = Staybolt.load();

    @TempDir
    Path folder;

    private Path file(String body) throws IOException {
        return Files.writeString(folder.resolve("m.machine"), TestMachines.machine("units='technical'", body));
    }

    @Test
    void aProgramReadsTheResults() throws IOException {
        CheckedMachine machine = staybolt.check(file(TIE + "<part type='sb:Assembly' name='idle'/>"));
        assertEquals(
                List.of(Status.FAIL, Status.NOTHING_CHECKED),
                machine.parts().stream().map(CheckedPart::status).toList());
        CheckedPart tie = machine.part("t").orElseThrow();
        Check check = tie.governing().orElseThrow();
        assertEquals(
                List.of("tensile-stress", "theory", "600 kgf/cm²", "300 kgf/cm²", "Pa"),
                List.of(
                        check.id(),
                        check.basis(),
                        check.demand().text(),
                        check.limit().text(),
                        check.limit().unit()));
        assertClose(2, check.utilisation(), 1e-12);
        assertClose(600 * 98066.5, tie.values().get("stress").value(), 1e-12);
        assertClose(600 * 9.80665, tie.inputs().get("force").value(), 1e-12);
    }

    @Test
    void aChangedModelIsCheckedAndKeepsWhatWasWrongInItsFile() throws IOException {
        Machine model = staybolt.read(file(TIE));
        ((Tie) model.getParts().get(0)).setForce("150 kgf");
        assertEquals(Status.PASS, staybolt.check(model).status());
        Finding finding = staybolt.check(staybolt.read(file(TIE.replace("force=", "lenght='1 m' force="))))
                .findings()
                .get(0);
        assertEquals(
                List.of("unknown-input", "lenght", 2),
                List.of(finding.code(), finding.values().get("name"), finding.line()));
    }

    @Test
    void aCopyOfAPartOfAnUnknownTypeDoesNotPass() throws IOException {
        Machine model = staybolt.read(file(TIE.replace("600", "100") + "<part type='members:Rope' name='r'/>"));
        assertEquals(Status.INVALID, staybolt.check(EcoreUtil.copy(model)).status());
    }

    @Test
    void aFileThatCannotBeReadIsInvalid() {
        CheckedMachine machine = staybolt.check(folder.resolve("none.machine"));
        assertEquals(Status.INVALID, machine.status());
        assertEquals("file-not-found", machine.findings().get(0).code());
        assertThrows(IOException.class, () -> staybolt.read(folder.resolve("none.machine")));
    }
}
