import pytest

from relaxkernel.physics import units

MEANINGS = {
    units.pascals_per: {
        0.1: ["10^-6bar", "1e-6 bar", "10\u207b\u2076 bar", "dyne / centimeter ** 2", "\u00b5bar"],
        1.0: ["Pa", "newton / meter ** 2", "N m-2", "10^3 mPa", "kg/m/s2", "Nm-2", "kg/(m s2)"],
        100.0: ["100 Pa", "10**2 Pa", "millibars", "1.0D+02 Pa"],
        1e5: ["10\u2075 Pa", "10^{5} Pa", "BARS"],
        1e11: ["Mbar", "[Mbar]"],
        None: [
            *("105 Pa", "10", "1", "Pa/s", "bar^2", "log10(bar)", "psi", ""),
            *("mbar/m", "bars/s", "Pa s", "dyn s/cm2", "J/m3", "bar1", "m" * 1000),
        ],
    },
    units.square_metres_per_second: {
        1.0: ["m**2/s", "meter ** 2 / second", "m2.s-1", "square metres per second", "1e4 cm2/s"],
        1e-4: ["centimeter ** 2 / second", "cm\u00b2\u00b7s\u207b\u00b9", "cm^2/sec"],
        None: ["m/s", "m2/s2", "m2", "mm/s", "Mm2/s", "cm2/s-1", "m2/day"],
    },
    units.pascals_per_second: {
        1e-3: ["mPa/s", "mPas-1"],
        100.0: ["hPas-1", "mb/s", "millibars per second"],
        None: ["Pa", "Pa s", "hPa/day", "m/s"],
    },
    units.metres_per_second: {
        1.0: ["ms-1", "M/S", "meters_per_second"],
        1e3: ["kms/s"],
        None: ["m", "m s", "m/s s", "m/ms", "Nm/s", "m/a", "knots"],
    },
    units.metres_per: {1e3: ["KM", "1000 m"], None: ["ms", "a", "Mm", "Mpc", "cgs"]},
    units.seconds_per: {1.0: ["s", "seconds"], None: ["ms", "seconds since 2000-01-01"]},
    units.per_second: {1.0: ["1/s", "/s", "s**-1", "1 / second"], None: ["ms-1", "s"]},
    units.nanometres_per: {0.1: ["A", "\u212b", "Angstroms"], 1e3: ["mu m"], None: ["cm-1", "Hz"]},
    units.flux_unit: {
        units.FluxUnit(1e-2, False): ["FLAM", "ergs-1cm-2A-1", "erg / (Angstrom cm2 s)"],
        units.FluxUnit(1.0, False): ["W_m2_nm", "watts per square metre per nanometre"],
        units.FluxUnit(1e4, True): ["photons/cm2/s/nm"],
        units.FluxUnit(1e-26, False, is_per_hertz=True, is_intensity=True): ["Jy/sr"],
        None: ["W/m2", "W/mm2", "ergs/cm2/A", "W/m2/nm/s", "erg/cm2", "1e-3 W/m2/nm", "mJy", ""],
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
        ("volume", 1.0): ["mole / mole", "mol mol-1", "molmol-1", "m3/m3"],
        ("mass", 1e-3): ["gram / kilogram", "gkg-1"],
        None: ["m/m", "g/Mg", "kg/mol", "kg/kg/s", ""],
    },
}


@pytest.mark.parametrize("meaning_of", MEANINGS, ids=lambda function: function.__name__)
def test_spellings(meaning_of):
    expected = {text: value for value, texts in MEANINGS[meaning_of].items() for text in texts}
    assert {text: meaning_of(text) for text in expected} == expected
