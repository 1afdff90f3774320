# Each operation's derivatives by its operands.
derivatives = {
    np.add: [lambda a, b: 1, lambda a, b: 1],
    np.subtract: [lambda a, b: 1, lambda a, b: -1],
    np.multiply: [lambda a, b: b, lambda a, b: a],
    np.divide: [lambda a, b: 1/b, lambda a, b: -a/b/b],
    np.power: [lambda a, b: b and b*a**(b - 1), lambda a, b: a**b*np.log(a)],
    np.negative: [lambda a: -1],
    np.exp: [np.exp],
    np.log: [lambda a: 1/a],
    np.sqrt: [lambda a: 0.5/np.sqrt(a)],
    np.sin: [np.cos],
    np.cos: [lambda a: -np.sin(a)],
    np.tanh: [lambda a: 1 - np.tanh(a)**2],
    np.absolute: [np.sign],
    np.maximum: [lambda a, b: np.heaviside(a - b, 0.5), lambda a, b: np.heaviside(b - a, 0.5)],
    np.minimum: [lambda a, b: np.heaviside(b - a, 0.5), lambda a, b: np.heaviside(a - b, 0.5)],
}


class Dual(np.lib.mixins.NDArrayOperatorsMixin):
    """A value, with its slope along one variable."""

    def __init__(self, value, slope):
        self.value, self.slope = value, slope

    def __array_ufunc__(self, operation, method, *operands):
        values, slope = [a.value if isinstance(a, Dual) else np.float64(a) for a in operands], 0.0
        for a, derivative in zip(operands, derivatives[operation]):
            if isinstance(a, Dual) and a.slope != 0 and (factor := derivative(*values)) != 0:  # 0*sqrt(x) is flat even at 0
                slope += factor*a.slope
        return Dual(operation(*values), slope)


def gradient(x):
    """Entry j is the slope along j of its owner's cost, at the row of x that the owner has."""
    return scales*np.array([cost(i, [*x[i, :j], Dual(x[i, j], 1.0), *x[i, j + 1:]]).slope for j, i in enumerate(owner)])
