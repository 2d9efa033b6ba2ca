package dev.lockstep.xml;

/** Hears of each bad value that a record can do without: one that is optional, or an item of a list. */
@FunctionalInterface
public interface BadValueHandler {
    /** Called when the fault is found, before its record ends. Return to drop the value and go on, or throw to stop. */
    void onBadValue(XmlBindingException error);
}
