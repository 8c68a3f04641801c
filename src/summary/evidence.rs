//! The methods that an op can lead to beyond what its types say, by where its objects come from.

use smallvec::SmallVec;

use super::events::Local;
use super::traits::{Traits, by_argument};
use crate::lift::ir::{Access, Invoke, MemberRef, OpIndex, Value, ValueId};
use crate::limits::{FLOW_STEPS, HOLDER_DEPTH, OPERATORS, ORIGINS, VIEWS};
use crate::models::{Names, Role};
use crate::name::Name;
use crate::program::{Code, Flow, MethodId, Origin, Program, Targets};

impl Local {
    /// As `Runnable::run` or `task::run`, which goes wherever its receiver's origins say.
    pub(super) fn general_reference(&mut self, program: &Program, code: Code<'_>, op: OpIndex) {
        let Some((lambda, callee)) = program.lambda_at(code.site(op)) else { return };
        let MemberRef { owner, name, .. } = callee.member;
        if lambda.invoke != Invoke::Virtual
            || matches!(callee.targets, Targets::Few(_))
            || callee.is_replaced_by_model()
            || !program.is_callback_type(owner)
        {
            return;
        }
        let methods_in = |class| program.methods_called(class, name);
        match code.operands(op).first() {
            Some(&receiver) => self.follow_origins(program, code, op, receiver, methods_in),
            None => {
                let receivers = program.lambda_arguments(code.site(op), 0, false);
                receivers.into_iter().for_each(|flow| self.follow_flow(program, op, flow, methods_in));
            }
        }
    }

    /// Adds the `methods_in` each class whose objects were stored where `receiver` comes from.
    pub(super) fn follow_origins<'p>(
        &mut self,
        program: &Program,
        code: Code<'_>,
        op: OpIndex,
        receiver: ValueId,
        methods_in: impl Fn(Name) -> &'p [MethodId],
    ) {
        let receiver = code.body.uncast(receiver);
        let is_container =
            code.model_at(op).and_then(|model| model.runs.as_ref()).is_some_and(|runs| runs.task.element);
        let flow = match code.body.value(receiver) {
            _ if is_container => Flow::Value(code.id, receiver, true),
            Value::Field(_, field) | Value::Static(field) => Flow::Field(code.field(field), false),
            Value::Result(made) if code.allocates(made.op) => Flow::Value(code.id, receiver, false),
            _ if calls_own_callback(program, code, op, receiver)
                || comes_from_field(program, code, receiver) =>
            {
                Flow::Value(code.id, receiver, false)
            }
            _ => return,
        };
        self.follow_flow(program, op, flow, methods_in);
    }

    fn follow_flow<'p>(
        &mut self,
        program: &Program,
        op: OpIndex,
        flow: Flow,
        methods_in: impl Fn(Name) -> &'p [MethodId],
    ) {
        let origins = |flow| program.origins(flow).list.iter().take(ORIGINS);
        let wrapped =
            origins(flow).flat_map(|&origin| parts_of(program, origin, Role::Wrapper)).flat_map(origins);
        let mut chained: Vec<Origin> = origins(flow)
            .flat_map(|&it| parts_of(program, it, Role::Operator))
            .flat_map(origins)
            .copied()
            .collect();
        for next in 0..2 * OPERATORS {
            let Some(&origin) = chained.get(next) else { break };
            chained.extend(parts_of(program, origin, Role::Operator).flat_map(origins));
        }
        for &origin in origins(flow).chain(wrapped).chain(&chained) {
            if let Origin::Made(site) = origin
                && let Some((lambda, target)) = program.lambda_at(site)
            {
                if target.is_replaced_by_model() && target.model().is_some_and(|model| model.blocks.is_some())
                {
                    self.event(op, Traits::empty());
                }
                self.targets
                    .extend(target.methods(lambda.invoke == Invoke::Virtual).map(|method| (op, method)));
            } else if let Some((class, _)) = program.origin_class(origin) {
                self.add_targets(op, methods_in(class));
            }
        }
    }

    pub(super) fn add_getters(
        &mut self,
        program: &Program,
        op: OpIndex,
        class: Name,
        names: &Names,
        depth: u8,
    ) {
        for property in program.properties(class, names) {
            let getter = program.method(property.getter);
            let callee = program.callee_on(class, getter.name, getter.descriptor);
            self.targets.extend(callee.methods(true).map(|method| (op, method)));
            if let Some(part) = property.part.filter(|_| depth > 1) {
                self.add_getters(program, op, part.class, names, depth - 1);
            }
        }
    }

    pub(super) fn add_targets(&mut self, op: OpIndex, methods: &[MethodId]) {
        self.targets.extend(methods.iter().map(|&method| (op, method)));
    }
}

/// Whether the op calls a callback that the program may have made. A walk that knows which only gets there if
/// some origin can reach a lock. The argument of a method that other classes can call is left to their walks.
fn calls_own_callback(program: &Program, code: Code<'_>, op: OpIndex, receiver: ValueId) -> bool {
    code.callee_at(op).is_some_and(|callee| program.is_callback_type(callee.member.owner))
        && (code.method.access.contains(Access::PRIVATE)
            || by_argument(program, code, receiver, Traits::CALLS_ARGUMENT).is_empty())
}

/// Whether the value lies in a field's collection, or in a view or a copy of one.
fn comes_from_field(program: &Program, code: Code<'_>, value: ValueId) -> bool {
    let mut pending = SmallVec::<[ValueId; 4]>::from_elem(value, 1);
    for _ in 0..VIEWS {
        let Some(value) = pending.pop().map(|value| code.body.uncast(value)) else { break };
        let returned = |op| code.operand(op, code.model_at(op)?.returns?);
        match code.body.value(value) {
            Value::Element { array, .. } => pending.push(array),
            Value::Result(made) if let Some(viewed) = returned(made.op) => pending.push(viewed),
            _ if program.field_behind(code, value, HOLDER_DEPTH).is_some() => return true,
            _ => {
                let inserted = code.insertions_into(value, FLOW_STEPS).flat_map(|op| code.inserted(op));
                pending.extend(inserted.filter_map(|(source, is_copy)| is_copy.then_some(source)));
            }
        }
    }
    false
}

/// What a library's factory has put in an object of this role: the task of a wrapper such as `Comparator.comparing`
/// makes, or an operator's function and flow.
fn parts_of(program: &Program, origin: Origin, role: Role) -> impl Iterator<Item = Flow> {
    let Origin::Made(site) = origin else { return [None; 2].into_iter().flatten() };
    let code = program.code(site.method);
    let makes = code.model_at(site.op).and_then(|model| model.makes).filter(|makes| makes.role == role);
    let parts = makes.map_or([None; 2], |makes| [makes.of, makes.also]);
    parts.map(|part| Some(Flow::Value(code.id, code.operand(site.op, part?)?, false))).into_iter().flatten()
}
