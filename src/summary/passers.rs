//! Which methods pass each task to code that runs it. No link shows that, since only a walk binds the argument.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Summariser, Traits};
use crate::lift::ir::{Value, ValueId};
use crate::name::Name;
use crate::program::{Code, Flow, MethodId, OpSite, Origin, Program};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Task {
    Lambda(OpSite),
    /// Of this class or a subclass.
    Object(Name),
}

pub struct Passers(FxHashMap<Task, Vec<MethodId>>);

impl Passers {
    pub fn new(Summariser { program, reach, .. }: &Summariser<'_>) -> Passers {
        let passed_by = |method: MethodId| {
            let runs_task =
                move |op| program.code(method).model_at(op).is_some_and(|model| model.runs.is_some());
            let steps = reach.plan(method).iter().filter(move |step| {
                step.traits.contains(Traits::CALLS_ARGUMENT)
                    || (step.traits.contains(Traits::EVENT) && runs_task(step.op))
            });
            let operands = steps.flat_map(move |step| program.code(method).operands(step.op));
            operands
                .flat_map(move |&value| tasks(program, program.code(method), value))
                .map(move |task| (task, method))
        };
        let found: Vec<_> = program.par_methods().flat_map_iter(passed_by).collect();
        let mut passers = FxHashMap::<_, Vec<_>>::default();
        found.into_iter().for_each(|(task, method)| passers.entry(task).or_default().push(method));
        Passers(passers)
    }

    pub fn of(&self, task: Task) -> impl Iterator<Item = MethodId> + '_ {
        self.0.get(&task).into_iter().flatten().copied()
    }
}

/// What a walk can take the value for.
fn tasks(program: &Program, code: Code<'_>, value: ValueId) -> Vec<Task> {
    let declared = code.declared_type(value);
    // A parameter's callers pass the task on themselves, and an object that is made here leads here anyway.
    let is_fetched = match code.body.value(code.body.uncast(value)) {
        Value::Result(made) => code.callee_at(made.op).is_some_and(|callee| callee.returns_object),
        Value::Field(..) | Value::Static(_) => declared.is_some(),
        other => matches!(other, Value::Element { .. } | Value::Phi { .. }),
    };
    let origins = match is_fetched && declared.is_none_or(|class| program.is_vague_type(class)) {
        true => &program.origins(Flow::Value(code.id, value, false)).list[..],
        false => &[],
    };
    let task = |&origin: &Origin| match origin {
        Origin::Made(site) if program.lambda_at(site).is_some() => Some(Task::Lambda(site)),
        _ => Some(Task::Object(program.origin_class(origin)?.0)),
    };
    let by_type = declared.filter(|&class| !program.hierarchy.is_general(class)).map(Task::Object);
    origins.iter().filter_map(task).chain(by_type).collect()
}
