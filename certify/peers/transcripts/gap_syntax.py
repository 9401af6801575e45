"""GAP's commands, translated into Python's syntax tree so that one reader follows both."""

import ast
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from certify.peers.transcripts.sage_syntax import call

_GRAMMAR = r"""
start: command*
command: statement ";"                    -> shown
       | statement ";;"                   -> hidden
block: (statement (";" | ";;"))*
?statement: expression                    -> evaluate
    | postfix ":=" expression             -> assign
    | "for" NAME "in" expression "do" block "od"   -> for_loop
    | "while" expression "do" block "od"  -> while_loop
    | "repeat" block "until" expression   -> repeat_loop
    | "if" branch "fi"
    | "return" [expression]               -> give_back
    | "break"                             -> leave
    | "continue"                          -> go_on
branch: expression "then" block [otherwise]
?otherwise: "elif" branch                 -> alone
    | "else" block
?expression: either | NAME "->" expression -> arrow
?either: both | either "or" both          -> either
?both: negation | both "and" negation     -> both
?negation: comparison | "not" negation    -> negation
?comparison: sum | sum (RELATION | IN) sum -> comparison
?sum: product | sum SIGN product          -> operation
?product: signed | product (TIMES | MOD) signed -> operation
?signed: power | SIGN signed              -> signed
?power: postfix | postfix POWER signed    -> operation
?postfix: atom
    | postfix "(" items [":" fields] ")"  -> apply
    | postfix "[" items "]"               -> index
    | postfix "{" expression "}"          -> other
    | postfix "." (NAME | INTEGER)        -> member
    | postfix "." "(" expression ")"      -> other
?atom: NAME                               -> name
    | INTEGER                             -> integer
    | STRING                              -> string
    | "(" expression ")"
    | "(" expression ("," expression)+ ")" -> other
    | "[" items "]"                       -> listing
    | "[" items ".." expression "]"       -> progression
    | "rec" "(" fields ")"                -> listing
    | "function" "(" names ")" ["local" names ";"] block "end" -> function
items: [expression] ("," [expression])*
fields: (_field ("," _field)* ","?)?
_field: NAME ":=" expression | NAME
names: (NAME ("," NAME)*)?
IN: "in"
MOD: "mod"
SIGN: "+" | "-"
TIMES: "*" | "/"
POWER: "^"
RELATION: "<>" | "<=" | ">=" | "=" | "<" | ">"
NAME: /[A-Za-z_][A-Za-z_0-9]*/
INTEGER: /[0-9]{1,40}/
STRING: /"(?:[^"\\\n]|\\.)*"/ | /'\\?.'/
%ignore /\s+/
%ignore /#[^\n]*/
"""
_OPERATORS: dict[str, Any] = {
    "+": ast.Add, "-": ast.Sub, "*": ast.Mult, "/": ast.Div, "mod": ast.Mod, "^": ast.Pow,
    "=": ast.Eq, "<>": ast.NotEq, "<": ast.Lt, "<=": ast.LtE, ">": ast.Gt, ">=": ast.GtE,
    "in": ast.In,
}  # fmt: skip
_RENAMED = {"partitions": "$increasing_partitions", "last": "_"}  # these differ from Sage's


def _parameters(names: list[str]) -> ast.arguments:
    return ast.arguments([], [ast.arg(name) for name in names], None, [], [], None, [])


@v_args(inline=True)
class _Translate(Transformer[Token, Any]):
    def start(self, *commands: list[ast.stmt]) -> list[ast.stmt]:
        return [statement for command in commands for statement in command]

    def shown(self, statement: Any) -> list[ast.stmt]:
        """GAP shows the value of an assignment too, but a transcript often leaves that out."""
        if isinstance(statement, ast.Expr):
            return [ast.Expr(call("$echo", statement.value))]
        if isinstance(statement, ast.Assign):
            statement.value = call("$may_echo", statement.value)
        return [statement]

    def block(self, *statements: ast.stmt) -> list[ast.stmt]:
        return list(statements)

    hidden = alone = block

    def evaluate(self, value: ast.expr) -> ast.stmt:
        return ast.Expr(value)

    def assign(self, target: Any, value: ast.expr) -> ast.stmt:
        target.ctx = ast.Store()
        return ast.Assign([target], value)

    def for_loop(self, name: str, values: ast.expr, body: list[ast.stmt]) -> ast.stmt:
        return ast.For(ast.Name(str(name), ast.Store()), values, body, [])

    def while_loop(self, test: ast.expr, body: list[ast.stmt]) -> ast.stmt:
        return ast.While(test, body, [])

    def repeat_loop(self, body: list[ast.stmt], test: ast.expr) -> ast.stmt:
        return ast.While(test, body, [])

    def branch(self, test: ast.expr, body: list[ast.stmt], otherwise: Any) -> ast.stmt:
        return ast.If(test, body, otherwise or [])

    def give_back(self, value: ast.expr | None) -> ast.stmt:
        return ast.Return(value)

    def leave(self) -> ast.stmt:
        return ast.Break()

    def go_on(self) -> ast.stmt:
        return ast.Continue()

    def arrow(self, name: str, value: ast.expr) -> ast.expr:
        return ast.Lambda(_parameters([str(name)]), value)

    def function(self, names: list[str], local: list[str] | None, body: list[ast.stmt]) -> Any:
        """A name that is neither a parameter nor declared local is global."""
        own = names + (local or [])
        nodes = (node for statement in body for node in ast.walk(statement))
        set_here = {n.id for n in nodes if type(n) is ast.Name and type(n.ctx) is ast.Store}
        shared = ast.Global(sorted(set_here - set(own)))
        return ast.FunctionDef("", _parameters(names), [shared, *body], [])

    def either(self, *values: ast.expr) -> ast.expr:
        return ast.BoolOp(ast.Or(), list(values))

    def both(self, *values: ast.expr) -> ast.expr:
        return ast.BoolOp(ast.And(), list(values))

    def negation(self, value: ast.expr) -> ast.expr:
        return ast.UnaryOp(ast.Not(), value)

    def comparison(self, a: ast.expr, sign: str, b: ast.expr) -> ast.expr:
        return ast.Compare(a, [_OPERATORS[sign]()], [b])

    def operation(self, a: ast.expr, sign: str, b: ast.expr) -> ast.expr:
        """GAP adds lists entry by entry, where Python joins them."""
        return ast.BinOp(call("$no_list", a), _OPERATORS[sign](), call("$no_list", b))

    def signed(self, sign: str, value: ast.expr) -> ast.expr:
        return self.operation(ast.Constant(0), sign, value)

    def apply(self, function: ast.expr, arguments: list[ast.expr], _: Any) -> ast.expr:
        return ast.Call(function, arguments, [])

    def index(self, value: ast.expr, places: list[ast.expr]) -> ast.expr:
        """GAP counts from 1."""
        if len(places) != 1:
            return self.other(value, *places)
        return ast.Subscript(value, self.operation(places[0], "-", ast.Constant(1)), ast.Load())

    def member(self, value: ast.expr, name: str) -> ast.expr:
        return ast.Attribute(value, str(name), ast.Load())

    def other(self, value: ast.expr, *more: ast.expr) -> ast.expr:
        return ast.Subscript(value, call("$unknown", *more), ast.Load())

    def name(self, name: str) -> ast.expr:
        return ast.Name(_RENAMED.get(name.lower(), str(name)), ast.Load())

    def integer(self, digits: str) -> ast.expr:
        return ast.Constant(int(digits))

    def string(self, text: str) -> ast.expr:
        return ast.Constant(text[1:-1])

    def listing(self, items: list[ast.expr]) -> ast.expr:
        return ast.List(items, ast.Load())

    def progression(self, items: list[ast.expr], last: ast.expr) -> ast.expr:
        return self.listing([*items, ast.Constant(...), last])

    def items(self, *items: Any) -> list[ast.expr]:
        return [item for item in items if isinstance(item, ast.AST)]  # type: ignore[misc]

    fields = items

    def names(self, *names: str) -> list[str]:
        return list(map(str, names))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Translate())


def parse_gap(code: str) -> list[ast.stmt] | None:
    """
    >>> ast.unparse(parse_gap("List([2..4], n -> H.Pq(n));")[0])
    '$echo(List([2, ..., 4], lambda n: H.Pq(n)))'
    """
    try:
        statements: Any = _parser().parse(code.replace("\\\n", ""))
    except (UnexpectedInput, RecursionError):
        return None
    return list(statements)
