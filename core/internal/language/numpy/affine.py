def gradient(x):
    """Entry j is that of Ax + b at the row of x that j's owner has. A lists its entries as [row, column, value]."""
    total, rows, columns = np.array(phase["b"], float), A[:, 0].astype(int), A[:, 1].astype(int)
    np.add.at(total, rows, A[:, 2]*x[owner[rows], columns])
    return total
