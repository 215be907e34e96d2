package org.gtgeodesic.internal.crs;

/** Carries the reason that GeoTools gives into a message of ours. */
public final class Reasons {
    private static final int MAX_LENGTH = 300;

    private Reasons() {}

    /** Returns a space and the reason in brackets, on one line and without what GeoServer escapes twice; or nothing. */
    public static String of(Exception refusal) {
        String message = refusal.getMessage();
        if (message == null || message.isBlank()) {
            return "";
        }
        String reason = plain(message).replaceFirst("\\.$", "");
        return " (GeoTools: " + (reason.length() > MAX_LENGTH ? reason.substring(0, MAX_LENGTH) + "..." : reason) + ")";
    }

    static String plain(String text) {
        return text.replaceAll("[\"'<>&]", "").replaceAll("\\s+", " ").strip();
    }
}
