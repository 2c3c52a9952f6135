package org.unseen.web.internal.http;

/** Ends a request with a status, and a sentence that the page shows. */
public final class Rejection extends RuntimeException {
    private final int status;

    private Rejection(int status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    public static Rejection malformed(String sentence) {
        return new Rejection(400, sentence);
    }

    static Rejection forbidden(String sentence) {
        return new Rejection(403, sentence);
    }

    public static Rejection notFound(String sentence) {
        return new Rejection(404, sentence);
    }

    public static Rejection tooLarge(String sentence) {
        return new Rejection(413, sentence);
    }

    public static Rejection busy(String sentence) {
        return new Rejection(429, sentence);
    }

    public int status() {
        return status;
    }

    Reply reply() {
        return Reply.sentence(status, String.valueOf(getMessage()));
    }
}
