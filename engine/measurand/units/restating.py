"""Converting a number that was supplied in one unit to the unit of its cell."""

from fractions import Fraction

from measurand.units.unit import Unit, UnitError

OFFSET_ADVICE = (
    "Only kelvin(T) and celsius(T) apply the offset; mark a temperature gap with difference: true."
)


def supplied_factor(
    given: Unit, wanted: Unit, *, difference: bool = False, alias: str | None = None
) -> Fraction:
    """The factor from `given` to `wanted`. `alias` is the name in `units:` that `wanted` was written as."""
    if wanted.is_plain and not given.is_plain and (alias or not (given.is_percent or given.is_only("rad"))):
        fix = f'Write "units: {{{alias}: {given}}}" in the spec' if alias else "State its unit in the spec"
        raise UnitError(
            f"it is given in {given}, but the spec has a plain number here. {fix}, or drop the unit."
        )
    factor = given.factor_to(wanted)
    if factor is None:
        raise UnitError(
            f"it is {given.described()}, which cannot be converted to {wanted}. Give it in {wanted}."
        )
    if given.is_temperature and given.is_celsius != wanted.is_celsius and not difference:
        raise UnitError(f"a temperature in {given} cannot be restated in {wanted}. {OFFSET_ADVICE}")
    return factor
