package dev.lockstep.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Also writes the parser in C99, as a header and a source file under {@code c/} among the generated sources. An {@link
 * XmlBinding} takes only the name and the {@link #shape}, and a {@link Message} also {@link #pragmaOnce}, {@link
 * #cplusplusGuard} and {@link #packedEnums}. The other options are for grammars.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface EmitC {
    /** The name of both files, and the prefix of every symbol in them: a C identifier. */
    String value();

    /** Adds the {@code _end} function. A grammar that matches {@code end} has it anyway. */
    boolean eofSupport() default false;

    /** Gives the API of a parser that yields. A grammar with yield codes or pausable hooks has it anyway. */
    boolean yieldSupport() default false;

    /** Makes {@code _feed} take the address of the start pointer, and move it. Yield support forces this. */
    boolean indirectStartPointer() default false;

    /** Reports running off the end of the grammar only with the next byte, or the end: later than the Java does. */
    boolean strictDone() default false;

    /** Adds {@code void *userptr} to the state. */
    boolean userPointer() default false;

    /** How the parser reaches the application's hooks. */
    HookBinding hooks() default HookBinding.GLOBAL;

    /** Where the bytes of strings live. */
    Strings strings() default Strings.IN_STRUCT;

    /** Adds the {@code _failure_} functions, which say where a parser failed and what it expected, as Java does. */
    boolean explainFailures() default false;

    /** Makes {@code delete} free a string that is allocated {@link Strings#ON_DEMAND}. */
    boolean deleteFreesMemory() default false;

    /** Adds the {@code _free} function. Strings outside the struct force this. */
    boolean dynamicMemory() default false;

    /** Names a function {@code void *f(void *data, size_t size)} that replaces {@code malloc}. */
    String allocator() default "";

    /** Names a function {@code void f(void *data, void *memory)} that replaces {@code free}. */
    String deallocator() default "";

    /** Makes strings of {@code uint8_t}, not {@code char}. */
    boolean stringsAsU8() default false;

    /** Leaves {@code x[i]} unchecked against the size of {@code x}. */
    boolean unsafeStringIndexing() default false;

    /** Writes {@code #pragma once} in place of an include guard. */
    boolean pragmaOnce() default false;

    /** Gives the header an {@code extern "C"} block. */
    boolean cplusplusGuard() default true;

    /** Packs every enum. */
    boolean packedEnums() default false;

    /** Shows bytes as numbers in the compiler's messages about the C parser. */
    boolean codepointsInErrors() default false;

    /** Headers for the generated one to include: {@code types.h} or {@code <types.h>}. */
    String[] includes() default {};

    /** Whether the code is to be fast or small. */
    Shape shape() default Shape.FAST;

    /** The optimisations to leave out. None of them changes what a parser does. */
    Optimisation[] without() default {};

    /** The fewest consecutive bytes that {@link Optimisation#COLLAPSE_RANGES} tests as a range. */
    int rangeLength() default 4;

    /** The most that one of the {@link Optimisation#SHORTCUTS} may cost. Each edge that it copies costs 1. */
    int shortcutBudget() default 20;

    /** The cost of each action that a shortcut copies. */
    int shortcutActionPenalty() default 3;

    /** How the parser reaches the application's hooks. */
    enum HookBinding {
        /** As functions that the application defines. */
        GLOBAL,
        /** Through pointers in the state. */
        PER_STATE,
        /** Not at all: calling one is an error. */
        NONE
    }

    /** Where the bytes of strings live. */
    enum Strings {
        /** In arrays inside the state. */
        IN_STRUCT,
        /** In memory that {@code _start} allocates. */
        DYNAMIC,
        /** In memory that is allocated when the string is first written. */
        ON_DEMAND
    }

    /** The form of the code. */
    enum Shape {
        /** Each state jumps straight to the next, and scans runs in bulk. */
        FAST,
        /** One loop switches on the state. */
        SMALL
    }

    /** What the compiler does to make a parser faster or smaller. */
    enum Optimisation {
        /** Merges states that behave alike. */
        MINIMISE,
        /** Leaves a state's last edge untested. */
        SIMPLIFY_ELSE,
        /** Tests consecutive bytes with two comparisons. */
        COLLAPSE_RANGES,
        /** Lets a state decide at once a byte that it would hand on to the next. */
        SHORTCUTS,
        /** Treats {@code x = "";} as {@code delete x;}, which needs no memory. */
        EMPTY_AS_DELETE,
        /** Counts long bounded repeats, in place of a state for each. */
        COUNTERS,
        /** Scans and copies runs in bulk. */
        RUNS,
        /** Compares literals a word at a time. */
        WORDS
    }
}
