//! Finds, with no regard to context, the classes whose initialisers may lead back to themselves.

use std::collections::VecDeque;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::reach::doubt_of_call;
use crate::components;
use crate::lift::ir::{Invoke, OpIndex, OpKind};
use crate::limits::{INIT_CALLS, INIT_DEPTH, INIT_DOUBT};
use crate::models::RunsOn;
use crate::parallel::evenly;
use crate::program::{ClassId, Code, Memo, MethodId, Program};

/// By class: a number that it shares with the classes that it may be in a cycle with, if there are any.
pub fn cycles(program: &Program) -> Vec<Option<usize>> {
    let classes: Vec<ClassId> = program.class_ids().collect();
    let known = Memo::default();
    let needs = |&class: &ClassId| {
        used_by_initialiser(program, &known, class)
            .into_iter()
            .chain(program.initialised_before(class))
            .map(move |other| (class.0, other.0))
    };
    let edges: Vec<(u32, u32)> =
        evenly(&classes).flat_map_iter(needs).filter(|(class, other)| class != other).collect();
    let component = components::numbered(classes.len(), edges.iter().copied());
    let mut cycles = vec![None; classes.len()];
    for &(class, _) in
        edges.iter().filter(|&&(class, other)| component[class as usize] == component[other as usize])
    {
        cycles[class as usize] = Some(component[class as usize]);
    }
    cycles
}

/// What one method does toward initialising classes. Many initialisers get to the same methods.
#[derive(Default)]
struct Uses {
    classes: Vec<ClassId>,
    /// The calls with one likely target, each with its doubt.
    calls: Vec<(MethodId, u32)>,
}

fn used_by_initialiser(program: &Program, known: &Memo<MethodId, Uses>, class: ClassId) -> Vec<ClassId> {
    let (mut used, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending: VecDeque<_> =
        program.class_initialiser(class).map(|method| (method, 0, 0)).into_iter().collect();
    while let Some((method, depth, doubt)) = pending.pop_front() {
        let uses = known.get(method, || Uses::of(program, program.code(method)));
        used.extend(&uses.classes);
        for &(target, more) in uses.calls.iter().filter(|_| depth < INIT_DEPTH) {
            if seen.len() < INIT_CALLS && doubt + more <= INIT_DOUBT && seen.insert(target) {
                pending.push_back((target, depth + 1, doubt + more));
            }
        }
    }
    used.sort_unstable();
    used.dedup();
    used
}

impl Uses {
    fn of(program: &Program, code: Code<'_>) -> Uses {
        let mut uses = Uses::default();
        for (index, op) in code.body.indexed_ops() {
            uses.classes.extend(program.class_used_by(code, index));
            let OpKind::Call(callee, invoke) = op.kind else { continue };
            let callee = code.callee(callee);
            // A call by name, such as `Class.forName`, takes its class from a literal or a string nearby.
            if callee.model().is_some_and(|model| model.initialises.is_some()) {
                uses.classes.extend(program.classes_named_in(code));
            }
            if let Some(body) = lambda_run_by(program, code, index) {
                uses.classes.push(program.owner(body));
                uses.calls.push((body, doubt_of_call(program, code.id, code.occasion_at(index), body)));
            }
            let mut targets =
                callee.methods(invoke == Invoke::Virtual).filter(|_| !callee.is_replaced_by_model());
            let target =
                targets.next().filter(|&first| targets.next().is_none() || callee.declared == Some(first));
            let doubt = |target| doubt_of_call(program, code.id, code.occasion_at(index), target);
            uses.calls.extend(target.map(|target| (target, doubt(target))));
        }
        uses.classes.sort_unstable();
        uses.classes.dedup();
        uses
    }
}

/// The body of the lambda that the call runs, by its model or by its short code. Missing code often keeps what an initialiser gives it.
fn lambda_run_by(program: &Program, code: Code<'_>, call: OpIndex) -> Option<MethodId> {
    let lambda = |value| program.lambda_at(code.site(code.body.maker(value)?));
    let task = match code.model_at(call) {
        Some(model) => {
            code.operand(call, model.runs.as_ref().filter(|runs| runs.on == RunsOn::Caller)?.task)?
        }
        None if code.operands(call).iter().any(|&it| lambda(it).is_some()) => code.call_on_argument(call)?.1,
        None => return None,
    };
    lambda(task)?.1.declared
}
