import pytest

from relaxkernel.physics import units

MEANINGS = {
    units.pascals_per: {
        0.1: ["10^-6bar", "1e-6 bar", "10\u207b\u2076 bar", "dyne / centimeter ** 2", "\u00b5bar"],
        1.0: ["Pa", "newton / meter ** 2", "N m-2", "10^3 mPa", "kg/m/s2"],
        100.0: ["100 Pa", "10**2 Pa", "millibars", "1.0D+02 Pa"],
        1e5: ["10\u2075 Pa", "10^{5} Pa", "BARS"],
        1e11: ["Mbar", "[Mbar]"],
        None: ["105 Pa", "10", "1", "Pa/s", "bar^2", "log10(bar)", "psi", ""],
    },
    units.square_metres_per_second: {
        1.0: ["m**2/s", "meter ** 2 / second", "m2.s-1", "square metres per second", "1e4 cm2/s"],
        1e-4: ["centimeter ** 2 / second", "cm\u00b2\u00b7s\u207b\u00b9", "cm^2/sec"],
        None: ["m/s", "m2/s2", "m2"],
    },
    units.kelvin_offset: {
        0.0: ["kelvin", "K"],
        273.15: ["degree_Celsius", "\u00b0C", "\u2103", "deg_C"],
        None: ["degF", "1000 K", "mK", "delta_degC"],
    },
    units.metres_per_square_second: {1.0: ["meter / second ** 2"], 0.01: ["cm/s**2"]},
    units.kilograms_per_cubic_metre: {1.0: ["kilogram / meter ** 3"], 1e3: ["g/cm**3"]},
    units.abundance_unit: {
        (None, 0.01): ["%", "percent"],
        ("volume", 1.0): ["mole / mole", "mol mol-1"],
        ("mass", 1e-3): ["gram / kilogram"],
    },
}


@pytest.mark.parametrize("meaning_of", MEANINGS, ids=lambda function: function.__name__)
def test_spellings(meaning_of):
    expected = {text: value for value, texts in MEANINGS[meaning_of].items() for text in texts}
    assert {text: meaning_of(text) for text in expected} == expected
