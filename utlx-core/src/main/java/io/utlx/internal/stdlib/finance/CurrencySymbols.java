package io.utlx.internal.stdlib.finance;

import io.utlx.internal.base.text.WhiteSpace;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The symbols that {@code formatCurrency} writes, such as "CA$" and "zł". */
final class CurrencySymbols {
    /**
     * Those of all locales that are more than a code or a sign, since asking the JDK for them takes seconds. C and D
     * are left out: banks write them for credit and debit.
     */
    private static final Set<String> KNOWN = Set.of("""
            $A $AR $AU $BM $BN $BZ $CA $CL $CO $EC $FJ $HK $MX $NA $NZ $SB $SG $SR $SU $TT $US $UY $WS $ZN ***
            A$ AU$ Afl Afl. Ar B/. BBG BM$ BR$ BS$ BZ$ Bds$ Br Bs Bs. Bs.S C$ CA$ CF CFP CFPF CN¥ DA DBB DBM
            DBZ DM DT Db Dkr E EC$ EG£ Ekr Esc. F FB FBu FC FCFA FCFP FG FJ$ Fdj Ft G GB£ GH₵ Gs. HK$ IE£ IR£
            Ikr JM$ JP¥ K KA$ KM KR₩ Ksh Kz Kč L L. LEI LS Le Lekë Lm Ls MK MTn MX$ NAf NAf. NIS NT$ NZ$ Nfk Nkr
            Nu. P Q R R$ RD$ RF RM Rp Rs Rs. S S$ S/ SFr. SI$ SR Skr T$ TH฿ TSh TT$ UK£ UM US$ USh VT WS$ XXXX
            den din. kn kr kr. mk soʻm tol zł £CY £FK £GB £GI £IE £LB £RU ¥CN öS ƒ Δρχ КМ КМ. Кч ТМТ Тл ден.
            дин. зл лв. р. сом сом. сўм щ.д. नेरू रॉन රු. සිෆ්එ ብር ₤IT 元
            أ.م. ج.س. ج.م. د.أ. د.إ. د.ب. د.ت. د.ج. د.س. د.ع. د.ك. د.ل. د.م. ر ر.إ. ر.س. ر.ع. ر.ق. ر.ي. ریال
            ل.س. ل.ل. 𞤅𞤊𞤀 𞤆𞤆𞤖 𞤊𞤅𞤊𞤀 𞤐𞤐𞤘 𞤑𞤆𞤘
            """.split("\\s+"));

    /** Bounded, since locales are only those that the JDK has. */
    private static final Map<Locale, Set<String>> BY_LOCALE = new ConcurrentHashMap<>();

    private CurrencySymbols() {}

    /** Whether the symbol, which is {@link #compact}, is written for some currency somewhere. */
    static boolean isKnown(String symbol) {
        return KNOWN.contains(symbol);
    }

    /** Whether this locale writes it for some currency; a later JDK may have symbols that are not known. */
    static boolean isUsedIn(Locale locale, String symbol) {
        return BY_LOCALE.computeIfAbsent(locale, CurrencySymbols::of).contains(symbol);
    }

    /** The text without blanks, apostrophes and marks of writing direction. */
    static String compact(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c ->
                        !WhiteSpace.is(c) && c != '\'' && c != '\u2019' && Character.getType(c) != Character.FORMAT)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static Set<String> of(Locale locale) {
        return Currency.getAvailableCurrencies().stream()
                .map(currency -> compact(currency.getSymbol(locale)))
                .collect(Collectors.toUnmodifiableSet());
    }
}
