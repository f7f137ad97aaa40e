package org.staybolt.model.file;

import org.staybolt.units.messages.MessageTemplate;

/** These messages say what is wrong with a file or with its XML. */
public enum FileMessage implements MessageTemplate {
    UNKNOWN_ELEMENT("{type} cannot hold <{tag}>{hint}"),
    REPEATED_ELEMENT("only one <{tag}> is allowed"),
    MISSING_TYPE("<{tag}> needs an xsi:type"),
    UNKNOWN_INPUT("{type} has no input '{name}'{hint}"),
    UNDECLARED_PREFIX("unknown type '{type}': its prefix is not declared with xmlns"),
    MISSING_BUNDLE("unknown type '{type}': no installed bundle provides {namespace}"),
    UNKNOWN_TYPE("unknown type '{type}' in {namespace}{hint}"),
    UNKNOWN_ENCODING("unknown encoding '{encoding}'"),
    WRONG_ENCODING("this line is not {encoding} text: save the file as UTF-8, or name its encoding in the first line"),
    TOO_MANY_ITEMS("a file may have at most {limit} {items}"),
    FILE_IS_FOLDER("this is a folder, not a file"),
    FILE_TOO_LARGE("the file is larger than {megabytes} MB"),
    FILE_NOT_FOUND("there is no such file"),
    FILE_NOT_PERMITTED("permission to read the file is denied"),
    FILE_UNREADABLE("cannot read the file: {cause}"),
    FILE_EMPTY("the file is empty"),
    XML_UNREADABLE("cannot read the XML: {cause}"),
    XML_TOO_DEEP("elements are nested more than {limit} deep"),
    STRAY_TEXT("stray text '{text}': inputs are attributes, and remarks go in notes"),
    XML_DOCTYPE("a machine file may not have a DOCTYPE; is this a web page or some other XML?"),
    NOT_XML("this is not a machine file: it does not begin as XML"),
    XML_CUT_OFF("malformed XML: the file ends too early; it may have been cut off"),
    XML_MALFORMED("malformed XML: {cause}"),
    NEWER_FORMAT(
            "the file has format version {version}, and this Staybolt reads version 1; a newer Staybolt is needed"),
    NOT_A_MACHINE("this is not a machine file: its root is <{root}>, not <Machine> in {namespace}"),
    FILE_NOT_REGULAR("this is not an ordinary file"),
    FILE_NOT_LOCAL("it must be a file on this computer, not a network address"),
    FILE_NAME_INVALID("this is not a valid file name");

    private final String template;

    FileMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
