"""Carry labels, masks and laziness from the arguments of an elementwise function over to its result.

None of pandas, xarray and dask is imported here: whoever holds one of their objects has done that.
"""

import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any

import numpy as np

from eqengine.calling.masks import unmasked
from eqengine.errors import ArgumentError
from eqengine.units.foreign import is_instance


@dataclass(frozen=True)
class Elementwise:
    """A function of plain arrays by name, and what a labelled or lazy result must know beforehand.

    Attributes
    ----------
    ranks
        For an argument that is a sequence, how many of its last axes the function consumes.
    """

    function: Callable[[dict[str, Any]], Any]
    name: str | None = None
    unit: str | None = None
    dtype: type = float
    ranks: Mapping[str, int] = field(default_factory=dict)

    def __call__(self, values: dict[str, Any]) -> Any:
        if all(type(value) in (float, int, np.ndarray, list) for value in values.values()):
            return self.function(values)
        for kind, handler in _HANDLERS.items():
            if held := [name for name, value in values.items() if is_instance(value, kind)]:
                return handler(self, values, held)
        return self.function(values)


def is_container(value: object) -> bool:
    return any(is_instance(value, kind) for kind in _HANDLERS)


def is_lazy(value: Any) -> bool:
    return is_instance(value.data if is_instance(value, "xarray.DataArray") else value, "dask.array.Array")


def _by_position(
    function: Callable[[dict[str, Any]], Any], names: list[str], fixed: dict[str, Any], *arrays: Any
) -> Any:
    result = function(fixed | dict(zip(names, arrays, strict=True)))
    return result if hasattr(result, "shape") else np.asarray(result)


def _others(values: dict[str, Any], held: list[str]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if name not in held}


def _through_xarray(work: Elementwise, values: dict[str, Any], held: list[str]) -> Any:
    arrays = [values[name] for name in held]
    core = [a.dims[a.ndim - work.ranks.get(name, 0) :] for name, a in zip(held, arrays, strict=True)]
    result = sys.modules["xarray"].apply_ufunc(
        partial(_by_position, work, held, _others(values, held)),
        *arrays,
        input_core_dims=core,
        join="inner",
        dask="allowed",
        keep_attrs=False,
    )
    for name, coordinate in (item for array in arrays for item in array.coords.items()):
        if name in result.coords:
            result[name].attrs.update(coordinate.attrs)
    return result.rename(work.name).assign_attrs({"units": work.unit} if work.unit else {})


def _through_pandas(work: Elementwise, values: dict[str, Any], held: list[str]) -> Any:
    """Labels are aligned as pandas' own arithmetic aligns them."""
    labelled = [name for name, value in values.items() if name in held or is_instance(value, "pandas.Series")]
    if mixed := [name for name in labelled if name not in held and name not in work.ranks]:
        raise ArgumentError(f"{mixed[0]} is a Series and {held[0]} a DataFrame: make both the same kind")
    aligned = [name for name in held if name not in work.ranks]
    rows = [values[name].index for name in held if name in work.ranks and values[name].ndim == 2]
    frame = reduce(lambda a, b: a.align(b)[0], (values[name] for name in aligned)) if aligned else None
    plain = dict(values)
    for name in labelled:
        given = values[name].align(frame)[0] if name in aligned and len(aligned) > 1 else values[name]
        numbers = given.to_numpy()
        has_gaps = numbers.dtype == object and given.isna().any(axis=None)
        plain[name] = given.to_numpy(dtype=object, na_value=np.nan) if has_gaps else numbers
    result, pandas = work(plain), sys.modules["pandas"]
    if frame is None:
        return pandas.Series(result, rows[0], name=work.name) if rows else result
    if np.shape(result) != frame.shape:
        raise ArgumentError(f"a result of shape {np.shape(result)} does not fit the labels of {aligned[0]}")
    if frame.ndim == 2:
        return pandas.DataFrame(result, frame.index, frame.columns)
    return pandas.Series(result, frame.index, name=work.name)


def _through_dask(work: Elementwise, values: dict[str, Any], _: list[str]) -> Any:
    dask_array = sys.modules["dask.array"]
    held = [
        name for name, value in values.items() if np.ndim(value) or is_instance(value, "dask.array.Array")
    ]
    axes = [
        ",".join(f"n{place}x{k}" for k in range(work.ranks.get(name, 0))) for place, name in enumerate(held)
    ]
    return dask_array.apply_gufunc(
        partial(_by_position, work.function, held, _others(values, held)),
        ",".join(f"({names})" for names in axes) + "->()",
        *(dask_array.asarray(values[name]) for name in held),
        meta=np.empty((), work.dtype),
        allow_rechunk=True,
    )


def _through_masks(work: Elementwise, values: dict[str, Any], held: list[str]) -> Any:
    result = work(values | {name: unmasked(values[name]) for name in held})
    masks = (np.ma.getmaskarray(values[name]) for name in held)
    hidden = (m.any(axis=tuple(range(-work.ranks.get(n, 0), 0))) for n, m in zip(held, masks, strict=True))
    mask = reduce(
        np.logical_or,
        hidden,
        ~np.isfinite(result) if work.dtype is not object else np.zeros(np.shape(result), bool),
    )
    return np.ma.array(result, mask=mask)


_HANDLERS = {
    "xarray.DataArray": _through_xarray,
    "pandas.DataFrame": _through_pandas,
    "pandas.Series": _through_pandas,
    "dask.array.Array": _through_dask,
    "numpy.ma.MaskedArray": _through_masks,
}
