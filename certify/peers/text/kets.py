"""How one diagram is printed. These are apart from the grammar, so that lark is loaded late."""

PARTS = r"[0-9,^\s]*+"  # 4, 2^2
MARKED_KET = rf"\|{PARTS}>|f\s*+\[{PARTS}\]|[sw]q?\s*+\({PARTS}\)"  # |2, 1>  F[2, 1]  Sq(2,1)
BARE_KET = rf"\(\s*+[0-9]{PARTS}\)"  # ours; beside a marked ket, (2) is a coefficient
