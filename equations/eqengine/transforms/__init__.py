"""Operations that take a tree and give a tree, and the bridge to SymPy."""
