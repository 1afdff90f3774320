# Each operation's derivatives by its operands a and b, times g. y is its value.
derivatives = {
    # SLOPES
    np.negative: [lambda g, a, b, y: -g],
}


def lean(gap): return np.heaviside(gap, 0.5)
def weigh(a, b): return a*b


class Dual(np.lib.mixins.NDArrayOperatorsMixin):
    """A value, with its slope along one variable."""

    def __init__(self, value, slope):
        self.value, self.slope = value, slope

    def __array_ufunc__(self, operation, method, *operands):
        values, slope = [a.value if isinstance(a, Dual) else np.float64(a) for a in operands], 0.0
        value = operation(*values)
        for a, derivative in zip(operands, derivatives[operation]):
            flat = operation is np.power and a is operands[0] and values[1] == 0  # x**0 is flat even at 0, and so is 0*sqrt(x)
            if isinstance(a, Dual) and a.slope != 0 and not flat and (factor := derivative(1.0, values[0], values[-1], value)) != 0:
                slope += factor*a.slope
        return Dual(value, slope)


def gradient(x):
    """Entry j is the slope along j of its owner's cost, at the row of x that the owner has."""
    return scales*np.array([cost(i, [*x[i, :j], Dual(x[i, j], 1.0), *x[i, j + 1:]]).slope for j, i in enumerate(owner)])
