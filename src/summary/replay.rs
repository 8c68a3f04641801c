//! Goes along one way again with every argument known, to find a branch that it cannot take.
//!
//! A walk drops most arguments and does not look into tests such as `command.isControl()`, since it
//! visits too many calls. Few ways become part of a finding, and for those it is worth the time.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::heap::{Certainty, Env, EnvData, Heap, Number, Obj, Run, Runner, Term};
use super::{Place, Summariser, Summary, Via};
use crate::lift::ir::{Arithmetic, BlockIndex, Comparison, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::{PHI_INPUTS, REPLAYED_CALLS, TEST_DEPTH, TEST_OPS};
use crate::models::Test;
use crate::name::Name;
use crate::program::{Code, FieldId, MethodId};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Known {
    Int(i64),
    Null,
    /// A static field's own object, such as an enum constant.
    Constant(FieldId),
    Class(Name),
    Text(Name),
    SomeObject,
}

/// All that a value can be.
type Choices = SmallVec<[Known; 2]>;

struct Replay<'p> {
    heap: Heap<'p>,
    /// By block, as far as a method was asked for. While it is worked out, that is up to the current block.
    live: FxHashMap<Env, Vec<bool>>,
    /// The class that the way takes a receiver to have, which then holds for its hooks too.
    assumed: FxHashMap<Obj, Name>,
}

impl Summariser<'_> {
    /// Whether constants and types rule out a branch on the way to `place`.
    pub fn is_dead_end(&self, summary: &Summary, place: Place) -> bool {
        *self.dead_ends.get((summary.class, place), || {
            Replay {
                heap: Heap::new(self.program),
                live: FxHashMap::default(),
                assumed: FxHashMap::default(),
            }
            .is_dead_end(summary, place)
        })
    }
}

impl Replay<'_> {
    fn is_dead_end(&mut self, summary: &Summary, end: Place) -> bool {
        let stack: Vec<Place> = summary.stack(end).take(REPLAYED_CALLS).collect();
        let (mut copied, mut caller) = (FxHashMap::default(), None);
        for frame in stack.iter().map(|place| summary.frame(place.frame)).filter(|it| it.via.is_assumed()) {
            let Via::Call { receiver, .. } = frame.via else { continue };
            let receiver =
                self.heap.import(&summary.terms, summary.terms.bare(receiver), Run::WALKED, &mut copied);
            let class = self.heap.program.code(frame.method).class_name();
            self.assumed.entry(receiver).or_insert(class);
        }
        self.assumed.remove(&Obj::UNKNOWN);
        for place in stack.into_iter().rev() {
            let frame = summary.frame(place.frame);
            let mut env = self.heap.import_env(&summary.terms, frame.env, Run::WALKED, &mut copied);
            if let Some((caller, (_, op))) = caller.zip(summary.plain_call_of(self.heap.program, place.frame))
            {
                env = self.with_all_arguments(env, caller, op);
            }
            if place.op.is_some_and(|op| !self.is_live(env, op)) {
                return true;
            }
            caller = Some(env);
        }
        false
    }

    /// What follows the op can matter to it only around a loop.
    fn is_live(&mut self, env: Env, op: OpIndex) -> bool {
        let body = self.heap.code(env).body;
        let block = usize::from(body.block_of(op));
        let count = if body.blocks[block].in_loop() { body.blocks.len() } else { block + 1 };
        if self.live.get(&env).is_some_and(|live| live.len() < count) {
            self.live.remove(&env);
        }
        self.live_blocks(env, count, TEST_DEPTH)[block]
    }

    /// Fills in what the walk left out.
    fn with_all_arguments(&mut self, env: Env, caller: Env, op: OpIndex) -> Env {
        let (callee, mut data) = (self.heap.code(env).method, self.heap.env(env).clone());
        let operands = self.heap.code(caller).operands(op);
        // A receiver that the walk has kept may be known better there.
        let has_receiver = !callee.is_static() && !matches!(self.heap.term(data.args[0]), Term::Param(..));
        for (arg, &operand) in data.args.iter_mut().zip(operands).skip(has_receiver.into()) {
            let operand = self.heap.argument(caller, operand, op);
            *arg = if operand == Obj::UNKNOWN { *arg } else { operand };
        }
        let code = self.heap.code(caller);
        let equal: Vec<_> =
            code.body.equalities(op).filter_map(|(pair, is_equal)| is_equal.then_some(pair)).collect();
        for (arg, &operand) in data.args.iter_mut().zip(operands) {
            if let Some(constant) = self.tested_constant(code, operand, &equal) {
                *arg = self.heap.static_field(constant);
            }
        }
        self.heap.intern_env(data)
    }

    /// The constant that the value is, by the pairs that are known to be `equal`.
    fn tested_constant(&self, code: Code<'_>, value: ValueId, equal: &[[ValueId; 2]]) -> Option<FieldId> {
        // A field may have changed since.
        if matches!(code.body.value(value), Value::Field(..) | Value::Static(_)) {
            return None;
        }
        equal.iter().find_map(|&[left, right]| {
            let other = [(left, right), (right, left)].into_iter().find(|&(own, _)| own == value)?.1;
            code.static_read(other).filter(|&field| self.heap.program.is_one_of_a_kind(field))
        })
    }

    /// Of the first `count`.
    fn live_blocks(&mut self, env: Env, count: usize, depth: u8) -> &[bool] {
        if !self.live.contains_key(&env) {
            let body = self.heap.code(env).body;
            let mut is_reached = vec![false; body.blocks.len()];
            self.live.insert(env, Vec::with_capacity(count));
            for block in 0..count as BlockIndex {
                let is_live = block == 0 || is_reached[block as usize];
                self.live.entry(env).or_default().push(is_live);
                if is_live && usize::from(block) + 1 < count {
                    let open = body.ops_of(block).last().and_then(|last| self.open_edges(env, last, depth));
                    for (edge, &next) in body.successors(block).iter().enumerate() {
                        is_reached[next as usize] |= open.as_ref().is_none_or(|open| open.contains(&edge));
                    }
                    body.handlers(block).iter().for_each(|&next| is_reached[next as usize] = true);
                }
            }
        }
        &self.live[&env]
    }

    /// The successors that a branch or a switch can go to, if its operands are known.
    fn open_edges(&mut self, env: Env, op: OpIndex, depth: u8) -> Option<SmallVec<[usize; 4]>> {
        let code = self.heap.code(env);
        let edges: SmallVec<[_; 4]> = match (code.body.op(op).kind, code.operands(op)) {
            (OpKind::Branch(comparison), &[left, right]) => {
                let (right, left) = (self.choices(env, right, depth)?, self.choices(env, left, depth)?);
                let pairs = left.iter().flat_map(|&left| right.iter().map(move |&right| (left, right)));
                let edge = |(left, right)| Some(usize::from(!compare(comparison, left, right)?));
                pairs.map(edge).collect::<Option<_>>()?
            }
            (OpKind::Switch, &[subject, ..]) => {
                let choices = self.keys_of_switch(env, subject, depth);
                let cases = |known| code.open_cases(op, |label| self.fits(env, subject, known, label));
                match choices {
                    Some(choices) => choices.into_iter().map(Some).flat_map(cases).collect(),
                    None => [None].into_iter().flat_map(cases).collect(),
                }
            }
            _ => return None,
        };
        (!edges.is_empty()).then_some(edges)
    }

    /// A switch on an enum goes by a number that stands for the constant.
    fn keys_of_switch(&mut self, env: Env, key: ValueId, depth: u8) -> Option<Choices> {
        let (program, code) = (self.heap.program, self.heap.code(env));
        let Some(value) = code.enum_behind(key) else { return self.choices(env, key, depth) };
        let key_of = |known| match known {
            Known::Constant(constant) => program.key_of_constant(code, key, constant).map(Known::Int),
            _ => None,
        };
        self.choices(env, value, depth)?.into_iter().map(key_of).collect()
    }

    /// Whether the subject of a switch fits the label, if it is `known`.
    fn fits(&mut self, env: Env, subject: ValueId, known: Option<Known>, label: ValueId) -> Option<bool> {
        let code = self.heap.code(env);
        match (code.body.value(label), known) {
            (Value::Int(number), Some(Known::Int(key))) => Some(key == i64::from(number)),
            (Value::Null, Some(known)) => Some(known == Known::Null),
            (Value::Text(_) | Value::InstanceOf(..), Some(Known::Null)) => Some(false),
            (Value::Text(text), Some(Known::Text(own))) => Some(own == text),
            (Value::Text(name), Some(Known::Constant(constant))) => {
                self.heap.program.is_constant_named(code, subject, constant, name)
            }
            (Value::InstanceOf(_, class), _) => {
                let object = self.heap.value(env, subject);
                self.cannot_be(object, code.type_name(class)).then_some(false)
            }
            _ => None,
        }
    }

    fn choices(&mut self, env: Env, value: ValueId, depth: u8) -> Option<Choices> {
        let code = self.heap.code(env);
        let value = code.body.uncast(value);
        let known = match code.body.value(value) {
            Value::Int(_) | Value::Long(_) => Known::Int(code.int(value)?),
            Value::Null => Known::Null,
            Value::Arithmetic(Arithmetic::LeftOut, ..) => Known::Int(self.heap.int_at(env, value)?),
            Value::Phi { .. } if let Some(chosen) = self.heap.argument_or_default(env, value) => {
                return self.choices(env, chosen, depth.checked_sub(1)?);
            }
            Value::Phi { inputs, .. } => {
                let (depth, mut all) = (depth.checked_sub(1)?, Choices::new());
                for &input in code.body.list(inputs).iter().filter(|&&input| input != value) {
                    if !self.is_never_set(env, code, input) {
                        all.extend(self.choices(env, input, depth)?);
                    }
                }
                return (all.len() <= PHI_INPUTS).then_some(all);
            }
            Value::Arithmetic(kind @ (Arithmetic::Compare | Arithmetic::Mask), left, right) => {
                let depth = depth.checked_sub((kind == Arithmetic::Mask).into())?;
                match (&self.choices(env, left, depth)?[..], &self.choices(env, right, depth)?[..]) {
                    ([Known::Int(left)], [Known::Int(right)]) if kind == Arithmetic::Mask => {
                        Known::Int(left & right)
                    }
                    ([Known::Int(left)], [Known::Int(right)]) => Known::Int(left.cmp(right) as i64),
                    _ => return None,
                }
            }
            Value::InstanceOf(tested, class) => {
                let tested = self.heap.value(env, tested);
                self.cannot_be(tested, code.type_name(class)).then_some(Known::Int(0))?
            }
            Value::Result(_) if let Some(inner) = code.across_box(value) => {
                return self.choices(env, inner, depth.checked_sub(1)?);
            }
            Value::Result(made) if matches!(code.body.op(made.op).kind, OpKind::Call(..)) => {
                return self.result_of_test(env, made.op, depth.checked_sub(1)?);
            }
            Value::Result(_) => Known::SomeObject,
            Value::Field(_, field) if self.heap.program.is_always_null(code.field(field)) => Known::Null,
            Value::Field(_, field)
                if let path = self.heap.value(env, value)
                    && self.heap.is_unset(path) =>
            {
                let is_number = self.heap.program.field(code.field(field)).descriptor.is_primitive();
                if is_number { Known::Int(0) } else { Known::Null }
            }
            Value::Param(_)
            | Value::Field(..)
            | Value::Static(_)
            | Value::ClassLiteral(_)
            | Value::Text(_) => {
                let object = self.heap.value(env, value);
                let mut all = self.choices_of_object(object, code.body.value(value), depth)?;
                all.extend(self.heap.may_be_null(env, value).then_some(Known::Null));
                return Some(all);
            }
            _ => return None,
        };
        Some(smallvec![known])
    }

    /// `value` is how the code has the object.
    fn choices_of_object(&mut self, object: Obj, value: Value, depth: u8) -> Option<Choices> {
        let program = self.heap.program;
        let is_passed = matches!(value, Value::Param(_));
        // A field that is named after its one value may not have it yet.
        let is_fixed = !matches!(value, Value::Field(..) | Value::Static(_));
        let known = match self.heap.term(self.heap.bare(object)) {
            Term::Int(Number(int)) => Known::Int(int),
            Term::Static(field) if program.is_constant(field) && program.field_facts(field).is_owned => {
                Known::Constant(field)
            }
            Term::Class(class) if is_fixed => Known::Class(class),
            Term::Text(text) if is_fixed => Known::Text(text),
            Term::Null if is_passed => Known::Null,
            Term::Local(from, value) if is_passed => return self.choices(from, value, depth.checked_sub(1)?),
            _ => return None,
        };
        Some(smallvec![known])
    }

    /// Whether the constant is put in a variable only on paths that are ruled out.
    fn is_never_set(&self, env: Env, code: Code<'_>, value: ValueId) -> bool {
        let is_dead = |op| {
            self.live.get(&env).and_then(|live| live.get(code.body.block_of(op) as usize)) == Some(&false)
        };
        let sets_it = |&op: &OpIndex| {
            matches!(code.body.op(op).kind, OpKind::SetFlag(_)) && code.operands(op) == [value]
        };
        let mut sets = (0..code.body.ops.len() as OpIndex).filter(sets_it);
        code.int(value).is_some() && sets.next().is_some_and(is_dead) && sets.all(is_dead)
    }

    fn cannot_be(&mut self, object: Obj, class: Name) -> bool {
        let program = self.heap.program;
        if let Some(exact) = self.heap.made_class(object) {
            return !program.may_be(exact, class);
        }
        // Others can make a subclass that has an interface, but none that has a second superclass.
        self.heap.type_of(object).is_some_and(|bound| {
            program.is_class(bound)
                && (program.is_class(class) || program.is_throwable(class))
                && !program.may_be(bound, class)
                && !program.hierarchy.is_subtype(class, bound)
        })
    }

    /// What a short method returns, if it is known which one runs.
    fn result_of_test(&mut self, env: Env, op: OpIndex, depth: u8) -> Option<Choices> {
        if let Some(are_equal) = self.are_equal_literals(env, op, depth) {
            return Some(smallvec![Known::Int(are_equal.into())]);
        }
        let caller = self.heap.code(env);
        if let Some(test @ (Test::Absent | Test::Present)) = caller.model_at(op).and_then(|model| model.tests)
        {
            let is_null = self.choices(env, *caller.operands(op).last()?, depth)?[..] == [Known::Null];
            return is_null.then(|| smallvec![Known::Int((test == Test::Absent).into())]);
        }
        if let Some(returned) = caller.model_at(op).and_then(|model| model.returns).filter(|it| !it.element)
            && let Some(literal) = caller.operand(op, returned)
            && matches!(caller.body.value(literal), Value::ClassLiteral(_))
        {
            return self.choices(env, literal, depth);
        }
        let method = self.target(env, op)?;
        let code = self.heap.program.code(method);
        if code.body.ops.len() > TEST_OPS || !self.heap.program.has_body(method) {
            return None;
        }
        let mut args = self.heap.operands(env, op);
        args.resize(code.method.parameter_count.into(), Obj::UNKNOWN);
        let inner = self.heap.intern_env(EnvData { method, args, run: Run::WALKED, call: Obj::UNKNOWN });
        let live = self.live_blocks(inner, code.body.blocks.len(), depth).to_vec();
        let mut all = Choices::new();
        for (op, _) in code.body.indexed_ops().filter(|(_, op)| op.kind == OpKind::Return) {
            if *live.get(code.body.block_of(op) as usize)? {
                all.extend(self.choices(inner, *code.operands(op).first()?, depth)?);
            }
        }
        (all.len() <= PHI_INPUTS).then_some(all)
    }

    /// The result of an `equals` between two class literals, strings or boxes.
    fn are_equal_literals(&mut self, env: Env, op: OpIndex, depth: u8) -> Option<bool> {
        let code = self.heap.code(env);
        let (Some(Test::Same), &[left, right]) = (code.model_at(op)?.tests, code.operands(op)) else {
            return None;
        };
        match (&self.choices(env, left, depth)?[..], &self.choices(env, right, depth)?[..]) {
            ([Known::Class(a)], [Known::Class(b)]) | ([Known::Text(a)], [Known::Text(b)]) => Some(a == b),
            ([a @ (Known::Int(_) | Known::Null)], [b @ Known::Int(_)]) => Some(a == b),
            ([Known::Text(a)], [Known::Text(b), Known::Null]) if a != b => Some(false),
            ([Known::Class(a)], [Known::Class(b), Known::Null]) if a != b => Some(false),
            _ => None,
        }
    }

    fn target(&mut self, env: Env, op: OpIndex) -> Option<MethodId> {
        let code = self.heap.code(env);
        let callee = code.callee_at(op).filter(|callee| !callee.is_replaced_by_model())?;
        if !matches!(code.body.op(op).kind, OpKind::Call(_, Invoke::Virtual)) {
            return callee.declared;
        }
        let receiver = self.heap.operand(env, *code.operands(op).first()?, op);
        let program = self.heap.program;
        let assumed = self.assumed.get(&self.heap.bare(receiver));
        if let Some(method) = assumed.and_then(|&class| program.override_in(class, callee)) {
            return Some(method);
        }
        let [only] = &self.heap.dispatch(callee, receiver)[..] else { return None };
        let is_closed = || {
            program.class_named(callee.member.owner).is_some_and(|class| program.is_marked_internal(class))
        };
        let (Runner::Method(method), true) =
            (&only.runner, only.certainty == Certainty::Certain || is_closed())
        else {
            return None;
        };
        // A method that outside code can override may be a hook that returns a constant by default.
        let is_exact = !self.heap.definitions(receiver).is_empty();
        (is_exact
            || !self.heap.program.is_overridable_outside(*method)
            || reads_state(self.heap.program.code(*method)))
        .then_some(*method)
    }
}

fn reads_state(code: Code<'_>) -> bool {
    code.body.values.iter().any(|value| matches!(value, Value::Field(..) | Value::Param(_)))
}

fn compare(comparison: Comparison, left: Known, right: Known) -> Option<bool> {
    match (left, right, comparison) {
        (Known::Int(left), Known::Int(right), _) => Some(comparison.holds(left, right)),
        // Only a number's box is compared with `null`.
        (Known::Int(_), other, _) | (other, Known::Int(_), _) if other != Known::Null => None,
        (Known::SomeObject, other, _) | (other, Known::SomeObject, _) if other != Known::Null => None,
        (Known::Constant(_), Known::Class(_) | Known::Text(_), _)
        | (Known::Class(_) | Known::Text(_), Known::Constant(_), _) => None,
        (_, _, Comparison::Equal) => Some(left == right),
        (_, _, Comparison::NotEqual) => Some(left != right),
        _ => None,
    }
}
