package org.biomeforge.android.work;

/** The kinds of work that the user may have to wait for. */
public enum JobKind {
    STARTING(false),
    GENERATING(true),
    EDITING(true),
    DRAWING(true),
    UPDATING(false),
    OPENING(true),
    SAVING(false),
    INSTALLING(false);

    private final boolean cancellable;

    JobKind(boolean cancellable) {
        this.cancellable = cancellable;
    }

    public boolean isCancellable() {
        return cancellable;
    }
}
