/* The coupled scheme's species, reactions and fields, as in physics/coupled.py.
 *
 * Lists are strings of hexadecimal digits: unlike an array, device code can read one, and the
 * compiler folds a constant index.
 */

enum { RKI_HCN = 6, RKI_C2H2, RKI_H, RKI_NO, RKI_C, RKI_NONE = 15 };
/* What a step puts by, after the amounts. */
enum { RKI_DENSITY = RKI_COUPLED_SPECIES, RKI_EXCESS, RKI_LAST_EXCESS, RKI_LAST_SPLITS };
enum { RKI_PLACES = RKI_LAST_SPLITS + 3 };
enum { RKI_TWO_CO = 10, RKI_SHORT_CUT, RKI_TURNS = 20 };
enum { RKI_SPLITS = 10, RKI_RECOMBINATION = 13, RKI_FORWARD = 19, RKI_TURNOVER = 31 };
enum { RKI_SPLIT_POWERS = 21, RKI_POWERS = 24 };
enum {
    RKI_BY_MASS,
    RKI_TOTALS,
    RKI_HELIUM = 4,
    RKI_WEIGHTS,
    RKI_INVERSE_WEIGHTS = 18,
    RKI_CONSTANTS = 31
};
#define RKI_EXCHANGE_TIME 1e-3
#define RKI_LOWEST_RATIO (-34.0f)
#define RKI_HIGHEST_RATIO 14.0f

RKI_CELL int rki_digit(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

/* Of H, C, N or O in a species. */
RKI_CELL int rki_atoms(int species, int element) {
    return rki_digit(
        ("4100" "0101" "2001" "0102" "3010" "0020" "1110" "2200" "1000" "0011" "0100" "0010" "0001")
            [4 * species + element]);
}

/* A reaction's two reactants, then its one or two products. The last is the short cut. */
RKI_CELL int rki_member(int reaction, int place) {
    return rki_digit(
        ("021f" "123f" "445f" "046f" "1462" "007f" "0172" "6450" "429f" "4952" "1103" "6675")
            [4 * reaction + place]);
}

RKI_CELL int rki_sweep(int turn) { return rki_digit("b037254898249236a014"[turn]); }

/* How often a reaction comes up in the sweep. */
RKI_CELL int rki_turns(int reaction) { return rki_digit("213231112211"[reaction]); }

RKI_CELL int rki_parent(int family) { return rki_digit("042"[family]); }

RKI_CELL int rki_catalyst(int index) { return rki_digit("01267"[index]); }
