package org.gtgeodesic.cli.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Spells out a workbook's dates and times, since GDAL knows few of their formats and only one epoch, and wraps hours at
 * 24. It must be given the workbook and the styles before the sheets.
 */
final class WorkbookRewriter extends XmlRewriter {
    /** Excel allows about this many. */
    private static final int MAX_STYLES = 1 << 16;

    private final Map<Integer, CellFormat> customFormats = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final StringBuilder value = new StringBuilder();
    private final InputFile file;
    private boolean from1904;

    /** The format of the cell that is being held back until its value is known, if one is. */
    private @Nullable CellFormat held;

    private Attributes cell = new AttributesImpl();

    WorkbookRewriter(InputFile file) {
        this.file = file;
    }

    @Override
    void start(String tag, Attributes attributes) {
        switch (element(1) + "/" + element(0)) {
            case "workbook/workbookPr" ->
                from1904 |= String.valueOf(attributes.getValue("date1904")).matches("1|true");
            case "numFmts/numFmt" ->
                customFormats.put(
                        index(attributes, "numFmtId"),
                        CellFormat.of(String.valueOf(attributes.getValue("formatCode"))));
            case "cellXfs/xf" -> {
                int id = index(attributes, "numFmtId");
                styles.add(customFormats.getOrDefault(id, CellFormat.builtIn(id)));
            }
            case "row/c" -> hold(attributes);
            default -> {}
        }
        if (Math.max(styles.size(), customFormats.size()) > MAX_STYLES) {
            throw file.refusal("it has more than " + MAX_STYLES + " styles");
        }
        if (held == null) {
            super.start(tag, element(0).equals("c") ? unstyled(attributes) : attributes);
        }
    }

    private static int index(Attributes attributes, String name) {
        String text = attributes.getValue(name);
        return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    private static Attributes unstyled(Attributes cell) {
        AttributesImpl copy = new AttributesImpl(cell);
        if (copy.getIndex("s") >= 0) {
            copy.removeAttribute(copy.getIndex("s"));
        }
        return copy;
    }

    private void hold(Attributes attributes) {
        String type = attributes.getValue("t");
        int style = index(attributes, "s");
        CellFormat format = style < styles.size() ? styles.get(style) : null;
        if ((type == null || type.equals("n")) && format != null && (format.hasDate() || format.hasTime())) {
            held = format;
            cell = unstyled(attributes);
            value.setLength(0);
        }
    }

    @Override
    void text(String piece) {
        if (held == null) {
            super.text(piece);
        } else if (element(0).equals("v") && value.length() < Limits.FIELD) {
            value.append(piece);
        }
    }

    @Override
    void end(String tag) {
        if (held == null) {
            super.end(tag);
        } else if (element(0).equals("c")) {
            String text = spelled(held);
            held = null;
            super.start(tag, text == null ? cell : with(cell, "t", "inlineStr"));
            if (!value.isEmpty()) {
                write(text == null ? "<v>" : "<is><t>");
                super.text(text == null ? value.toString() : text);
                write(text == null ? "</v>" : "</t></is>");
            }
            super.end(tag);
        }
    }

    private @Nullable String spelled(CellFormat format) {
        try {
            return format.text(Double.parseDouble(value.toString()), from1904);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
