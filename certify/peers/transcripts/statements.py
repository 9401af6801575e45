"""Following the statements of a command, to learn what it is going to print. Nothing is run.

A name that a statement of another form may have changed becomes unknown.
"""

import ast
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from certify.formats.doubts import Doubt
from certify.peers.transcripts.arithmetic import operate
from certify.peers.transcripts.bindings import names_changed, names_in, names_set, nodes_in
from certify.peers.transcripts.expected_output import ExpectedOutput, Reach
from certify.peers.transcripts.expressions import UNKNOWN, ExpressionReader, StepsSpent
from certify.peers.transcripts.values import (
    Algebra,
    Basis,
    Unknown,
    doubted_in,
    invalidate,
    items_of,
    made_from,
    source_of,
)

STEPS_FOR_COMMAND = 400_000
STEPS_FOR_FILE = 1_000_000
STEPS_ADDED = 200  # by each command, so that a long file is followed too


class _Jump(Exception):
    """A break, a continue or a return."""

    def __init__(self, statement: ast.stmt, value: object = None) -> None:
        self.statement, self.value = statement, value


class StatementReader(ExpressionReader):
    def __init__(self) -> None:
        super().__init__()
        self._reserve = STEPS_FOR_FILE

    def follow(self, statements: list[ast.stmt]) -> ExpectedOutput:
        output = self._expected = ExpectedOutput()
        self._reserve += STEPS_ADDED
        is_simple = all(isinstance(node, ast.Assign | ast.Expr) for node in statements)
        self.names.start_command(len(statements) if is_simple else 2)
        allowed = self._steps = min(STEPS_FOR_COMMAND, self._reserve)
        try:
            for statement in statements:
                self._reach = Reach()
                with suppress(_Jump):
                    self._run([statement])
                if not self._reach.sure:
                    self.names.forget(names_set([statement]))
        except (StepsSpent, RecursionError):
            self.names.forget_data(names_in(statements))
            self.names.forget(names_set(statements))
            output.give_up()
        self._reserve -= allowed - max(self._steps, 0)
        output.sources = output.sources or self.names.algebras()
        if self.unseen_code:
            output.doubt = Doubt.UNSEEN
        return output

    def _run(self, statements: Sequence[ast.stmt]) -> None:
        for statement in statements:
            self._spend()
            self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Expr(value):
                self._value(value)
            case ast.Assign(targets, value):
                result = self._value(value)
                for target in targets:
                    self._bind(target, result)
            case ast.AugAssign(ast.Name() as target, operator, value):
                old = self._value(target)
                result = operate(operator, old, self._value(value))
                if type(old) is list:  # it changes in place
                    old[:] = result if type(result) is list else [Unknown.SEVERAL]
                self._bind(target, old if type(old) is list else result)
            case ast.For(target, values, body, []):
                for _ in self._passes(target, self._value(values), body):
                    if self._breaks(body):
                        break
            case ast.While(_, body, []):
                with self._unsure(body):
                    for _ in self._passes(None, UNKNOWN, body):
                        self._breaks(body)
            case ast.If(test, body, otherwise):
                if type(holds := self._value(test)) is bool:
                    self._run(body if holds else otherwise)
                else:
                    self._perhaps(body)
                    self._perhaps(otherwise)
            case ast.Try(body, handlers, otherwise, final):
                self._try(body + otherwise, handlers)
                self._run(final)
            case ast.With(items, body):
                self.names.forget(names_set(items))
                self._run(body)
            case ast.FunctionDef(name, _, _, decorators):
                only_cached = all("cache" in ast.dump(decorator) for decorator in decorators)
                self.names[name] = node if only_cached else UNKNOWN
            case ast.Return(value):
                raise _Jump(node, self._value(value) if value else None)
            case ast.Break() | ast.Continue():
                raise _Jump(node)
            case ast.Import(aliases) | ast.ImportFrom(_, aliases):
                for alias in aliases:
                    self._import(alias)
            case ast.Global() | ast.Pass() | ast.Assert():
                pass
            case _:
                self._spend(len(nodes_in([node])))
                self.names.forget_data(names_in([node]))
                self.names.forget(names_set([node]))

    def _import(self, alias: ast.alias) -> None:
        """An imported name stands for the function that is so called, if that is understood."""
        name = alias.asname or alias.name
        if name.upper() in ("F", "G"):
            self.names.forget([name])
        elif alias.asname or name in self.names:
            self.names[name] = ast.Name(alias.name)

    def _bind(self, target: ast.expr, value: object) -> None:
        if isinstance(target, ast.Name):
            self.names[target.id] = value
            self._expected.assigned.add(target.id)
        elif isinstance(target, ast.Tuple | ast.List):
            items = items_of(value) or []
            starred = any(isinstance(inner, ast.Starred) for inner in target.elts)
            if starred or len(items) != len(target.elts):
                items = [made_from(doubted_in([value]))] * len(target.elts)
            for inner, item in zip(target.elts, items, strict=True):
                self._bind(inner, item)
        elif isinstance(target, ast.Starred):
            self._bind(target.value, value)
        elif isinstance(target, ast.Subscript | ast.Attribute):
            self._changed(target.value, self._value(target.value), [value])

    def _passes(
        self, target: ast.expr | None, values: object, body: Sequence[ast.AST]
    ) -> Iterator[None]:
        """Stop at each pass of a loop. If its length is unknown, one pass stands for them all."""
        if target and (items := items_of(values)) is not None:
            for item in items:
                self._spend()
                self._bind(target, item)
                yield
            return
        changed, repeats = names_set(body), self._reach.repeats
        self._spend(len(nodes_in(body)))
        self._reach = self._reach._replace(repeats=True)
        try:
            for trial in (True, False):  # the first pass finds the lists that the loop changes
                vectors = len(self._expected.vectors)
                self.names.forget(changed)
                if target:
                    self._bind(target, made_from(doubted_in([values])))
                yield
                if trial:
                    del self._expected.vectors[vectors:]
        finally:
            self._reach = self._reach._replace(repeats=repeats)
        self.names.forget([name for name in changed if not source_of(self.names[name])])

    def _breaks(self, body: list[ast.stmt]) -> bool:
        """Follow one pass of a loop, and say whether it is known to be the last."""
        try:
            self._run(body)
        except _Jump as jump:
            if isinstance(jump.statement, ast.Return):
                raise
            return isinstance(jump.statement, ast.Break) and not self._reach.repeats
        return False

    @contextmanager
    def _unsure(self, body: Sequence[ast.AST]) -> Iterator[None]:
        """Code that may not be reached. If it may jump, neither may the code after it."""
        before = self._reach
        self._reach = before._replace(sure=False)
        with suppress(_Jump):
            yield
        nodes = nodes_in(body)
        self._spend(len(nodes))
        jumps = any(isinstance(node, ast.Break | ast.Continue | ast.Return) for node in nodes)
        self._reach = before._replace(sure=before.sure and not jumps)
        doubted = {name: doubted_in([self.names[name]]) for name in names_set(body)}
        for name, values in doubted.items():
            self.names[name] = made_from(values)

    def _perhaps(self, body: list[ast.stmt]) -> None:
        with self._unsure(body):
            self._run(body)

    def _try(self, body: list[ast.stmt], handlers: list[ast.ExceptHandler]) -> None:
        guarded = self._reach.guarded
        self._reach = self._reach._replace(guarded=True)
        try:
            self._run(body)
        finally:
            self._reach = self._reach._replace(guarded=guarded)
        self._spend(len(nodes_in(body)))
        if handlers:  # the body may have stopped anywhere
            invalidate(self.names[name] for name in names_changed(body))
            for name in names_set(body):
                if not isinstance(value := self.names[name], Algebra | Basis):
                    self.names[name] = made_from(doubted_in([value]))
        for handler in handlers:
            self.names.forget(names_set([handler]))
            self._perhaps(handler.body)

    def _arguments(
        self, declared: ast.arguments, given: list[object], options: dict[str, object]
    ) -> dict[str, object]:
        every = [node.arg for node in ast.walk(declared) if isinstance(node, ast.arg)]
        names: dict[str, object] = dict.fromkeys(every, UNKNOWN)
        if "" in options or any(value is Unknown.SEVERAL for value in given):
            return names
        in_order = [parameter.arg for parameter in declared.posonlyargs + declared.args]
        for name, default in zip(in_order[::-1], declared.defaults[::-1], strict=False):
            if isinstance(default, ast.Constant):
                names[name] = self._value(default)
        names |= zip(in_order, given, strict=False)
        return names | {name: options[name] for name in every if name in options}

    def _apply(
        self, callee: ast.Lambda | ast.FunctionDef, given: list[object], options: dict[str, object]
    ) -> object:
        """Follow a function that the transcript has defined."""
        nodes = nodes_in([callee])
        self._spend(len(nodes) // 2)
        names = self._arguments(callee.args, given, options)
        if isinstance(callee, ast.Lambda):
            with self.names.scope(names, nested=True):
                return self._value(callee.body)
        before, result = self._reach, None
        with self.names.scope(names, nested=False):
            try:
                self._run(callee.body)
            except _Jump as jump:
                result = jump.value
        returns = sum(isinstance(node, ast.Return) for node in nodes)
        if (returns > 1 and not self._reach.sure) or any(type(n) is ast.Yield for n in nodes):
            result = made_from(doubted_in([result]))
        self._reach = before
        for shared in (node.names for node in nodes if isinstance(node, ast.Global)):
            self.names.globals.update(dict.fromkeys(shared, UNKNOWN))
        return result
