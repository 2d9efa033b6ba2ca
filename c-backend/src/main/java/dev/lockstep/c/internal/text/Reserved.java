package dev.lockstep.c.internal.text;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that cannot name a struct member, in every dialect of C and C++ or only in some. */
public final class Reserved {
    public static final String IN_CPLUSPLUS = "defined(__cplusplus)";

    /** The keywords of C99, and the macros of the headers that a parser includes. */
    private static final Set<String> ALWAYS = words("""
            auto bool break case char const continue default do double else enum extern false float for goto if inline
            int long register restrict return short signed sizeof static struct switch true typedef union unsigned void
            volatile while
            NULL EXIT_FAILURE EXIT_SUCCESS MB_CUR_MAX RAND_MAX BIG_ENDIAN LITTLE_ENDIAN PDP_ENDIAN BYTE_ORDER
            """);

    private static final Set<String> CPLUSPLUS = words("""
            and and_eq bitand bitor catch char16_t char32_t char8_t class co_await co_return co_yield compl concept
            const_cast consteval constinit decltype delete dynamic_cast explicit export friend mutable namespace new
            noexcept not not_eq operator or or_eq private protected public reinterpret_cast requires static_cast
            template this throw try typeid typename using virtual wchar_t xor xor_eq
            """);

    private static final Set<String> C23 =
            words("alignas alignof constexpr nullptr static_assert thread_local typeof_unqual");
    private static final String IN_C23 = IN_CPLUSPLUS + " || __STDC_VERSION__ > 201710L";
    private static final String IN_GNU_C = " || !defined(__STRICT_ANSI__)";

    private static final Pattern STDINT = Pattern.compile("u?int(8|16|32|64)_t"
            + "|(U?INT(_LEAST|_FAST)?(8|16|32|64)|U?INT(PTR|MAX)|PTRDIFF|SIZE|SIG_ATOMIC|WCHAR|WINT)_(MIN|MAX|WIDTH)");
    private static final Pattern COMPILERS = Pattern.compile("_[A-Z_].*");

    private Reserved() {}

    /** Whether any dialect reserves the word. */
    public static boolean contains(String word) {
        return always(word) || condition(word).isPresent();
    }

    public static boolean always(String word) {
        return ALWAYS.contains(word) || STDINT.matcher(word).matches();
    }

    /** For a word that only some dialects reserve, the preprocessor's test for them. */
    public static Optional<String> condition(String word) {
        return switch (word) {
            case "asm" -> Optional.of(IN_CPLUSPLUS + IN_GNU_C);
            case "typeof" -> Optional.of(IN_C23 + IN_GNU_C);
            case "linux", "unix" -> Optional.of("defined(" + word + ")");
            default ->
                C23.contains(word)
                        ? Optional.of(IN_C23)
                        : CPLUSPLUS.contains(word) ? Optional.of(IN_CPLUSPLUS) : Optional.empty();
        };
    }

    /** Whether the language keeps the name for compilers, so that no suffix makes it safe. */
    public static boolean belongsToCompiler(String word) {
        return COMPILERS.matcher(word).matches();
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
