//! `self-deadlock`: a thread wants what it has itself. A task that waits on its own queue is a cycle.

use super::graph::{Way, waits_for_itself};
use super::sites::{self, Candidate};
use super::{Context, meeting, stamps, story, trace, wait_deadlock, wait_doubts};
use crate::finding::{Confidence, Finding};
use crate::lift::ir::Value;
use crate::limits::GUESSES_OF_MEDIUM;
use crate::models::{LockMode, MethodModel, Role};
use crate::program::{Code, OpSite, Program};
use crate::rule::Rule;
use crate::summary::{Hold, LockKind, Term};

pub fn findings(context: &Context<'_>) -> Vec<Finding> {
    let candidates = context.pairs().filter(|&(summary, pair)| waits_for_itself(summary, pair)).filter_map(
        |(summary, pair)| {
            let wanted = pair.wanted?;
            let held = pair
                .held
                .iter()
                .find(|held| summary.terms.is_same_lock(held.lock, wanted) && !held.how.is_signal())?;
            let way = Way::new(context.program, summary, pair, held).filter(|way| {
                !is_given_up_first(context, way)
                    && !is_next_turn(context.program, way)
                    && !is_other_event(context, way)
                    && !is_signal_semaphore(context, way)
            })?;
            let is_unlikely = way.guesses > GUESSES_OF_MEDIUM
                || is_interrupted_first(context, &way)
                || parks_main(context, &way)
                || leaves_itself_out(context, &way)
                || retries_by_stamp(context.program, &way)
                || wait_doubts::is_avoided(context.program, &way);
            let is_assumed = || !context.tracer(&way).assumptions(pair, held.at).is_empty();
            let at_most = match needs_bad_luck(context, &way) {
                _ if is_unlikely => Confidence::Low,
                true if is_assumed() => Confidence::Low,
                true => Confidence::Medium,
                false => Confidence::High,
            };
            let confidence = meeting::confidence_of_calls(&[way]).min(at_most);
            Some(Candidate {
                rule: Rule::SelfDeadlock,
                confidence,
                way,
                anchor: story::anchor(context, &way)?,
            })
        },
    );
    let finding = |candidates: Vec<Candidate<'_>>| {
        let way = &candidates[0].way;
        let tracer = context.tracer(way);
        let label = tracer.label(way.held.lock);
        let title = match (way.held.lock.kind, way.held.how) {
            (LockKind::Event, _) if fills_pool(context, way) => {
                format!(
                    "Tasks on `{label}` can take all its threads, and then wait for tasks queued behind them"
                )
            }
            (LockKind::Event, _) => {
                format!("{} waits for its own end", trace::capitalised(&tracer.phrase(way.held.lock)))
            }
            _ if is_inside_call(context, way)
                && let Some(call) = tracer.callee_name(way.held.at) =>
            {
                format!("`{label}` is changed inside its own `{call}`, which can hang or throw")
            }
            (_, Hold::TakenOnce) => format!("A thread takes `{label}` again, which is not re-entrant"),
            _ => format!("A thread wants the write lock of `{label}` while it holds the read lock"),
        };
        sites::finding(context, &candidates, title)
    };
    sites::by_site(context, candidates).into_values().map(finding).collect()
}

/// A pool must be full, and a map's two keys must share a bin.
fn needs_bad_luck(context: &Context<'_>, way: &Way<'_>) -> bool {
    fills_pool(context, way) || is_inside_call(context, way)
}

/// Whether a task waits for one other task of its pool, and not for all of them.
fn fills_pool(context: &Context<'_>, way: &Way<'_>) -> bool {
    context.tracer(way).role(way.held.lock.object) == Some(Role::FixedPool)
        && !way.model_at(context.program, way.pair.at).is_some_and(MethodModel::awaits_tasks)
}

/// Whether a library holds the lock, around a function that it was given.
fn is_inside_call(context: &Context<'_>, way: &Way<'_>) -> bool {
    way.held.lock.kind.is_real()
        && way.model_at(context.program, way.held.at).is_some_and(|model| model.runs.is_some())
}

/// Whether a loop takes a lock again that it picks anew in each turn, as it does all the stripes of a table.
fn is_next_turn(program: &Program, way: &Way<'_>) -> bool {
    let terms = &way.summary.terms;
    // A counter, a link that moves on, or an iterator's next element.
    let steps_on = |object| {
        let Term::Local(env, value) = terms.term(object) else { return false };
        let code = program.code(terms.env(env).method);
        match code.body.value(value) {
            Value::Result(made) => {
                code.model_at(made.op).is_some_and(|model| model.returns.is_some_and(|it| it.element))
            }
            value => matches!(value, Value::Phi { .. }),
        }
    };
    let is_picked = |part| match terms.term(part) {
        Term::Element(_, index) => steps_on(index),
        _ => steps_on(part),
    };
    way.held.lock.kind.is_real()
        && way.under_lock() == Some(way.held.at)
        && terms.path(way.held.lock.object).any(is_picked)
}

fn retries_by_stamp(program: &Program, way: &Way<'_>) -> bool {
    way.held.at == way.pair.at
        && way.op_at(program, way.pair.at).is_some_and(|(code, op)| stamps::decides_retry(code, op))
}

/// A wait on a thread's monitor is not for its end, and a task that starts its like waits for that one.
fn is_other_event(context: &Context<'_>, way: &Way<'_>) -> bool {
    let is_made_again = way.held.at != way.pair.at && way.summary.has_local_name(way.held.lock);
    way.held.lock.kind == LockKind::Event
        && !fills_pool(context, way)
        && (is_made_again
            || wait_deadlock::joins_its_like(context.program, way)
            || wait_deadlock::wants_signal(context.program, way) == Some(true))
}

/// A `close` that interrupts a thread and joins it does not hang on that thread, unless it tries again.
fn is_interrupted_first(context: &Context<'_>, way: &Way<'_>) -> bool {
    let body = &context.program.method(way.summary.method(way.pair.at.frame)).body;
    way.held.lock.kind == LockKind::Event
        && way.pair.at.op.is_some_and(|join| !body.leads(Some(join), join, &[]))
        && wait_doubts::interrupts_first(context.program, way)
}

/// Code that joins the threads of a collection, and asks which thread it is on, does so in order to skip that one.
fn leaves_itself_out(context: &Context<'_>, way: &Way<'_>) -> bool {
    let (program, terms) = (context.program, &way.summary.terms);
    let asks = |code: Code<'_>| {
        let gets_thread = |op| code.model_at(op).is_some_and(MethodModel::gives_current_thread);
        code.body.indexed_ops().any(|(op, _)| gets_thread(op) && !code.is_in_handler(op))
    };
    let asks_in_lambda = |code: Code<'_>| {
        let bodies =
            code.body.indexed_ops().filter_map(|(op, _)| program.lambda_at(code.site(op))?.1.declared);
        bodies.map(|body| program.code(body)).any(asks)
    };
    way.held.lock.kind == LockKind::Event
        && matches!(terms.term(terms.bare(way.wanted_object)), Term::Element(..))
        && wait_doubts::own_calls(program, way).any(|(code, _)| asks(code) || asks_in_lambda(code))
}

/// `Thread.currentThread().join()` is how a `main` keeps its daemon threads running.
fn parks_main(context: &Context<'_>, way: &Way<'_>) -> bool {
    let method = way.summary.method(way.pair.at.frame);
    way.held.at == way.pair.at
        && context.program.runs_once(method)
        && !context.program.method(method).is_class_initialiser()
}

/// Whether a loop has released the holds, as many as there were, before the wanted lock is taken.
fn is_given_up_first(context: &Context<'_>, way: &Way<'_>) -> bool {
    let code = context.program.code(way.summary.method(way.pair.at.frame));
    let releases = |op| code.model_at(op).is_some_and(MethodModel::releases_lock);
    way.held.lock.kind == LockKind::Read
        && (0..way.pair.at.op.unwrap_or(0)).any(|op| releases(op) && code.is_counted_step(op))
}

/// A semaphore that other code releases is a signal, and acquiring it twice is the way to wait for that.
fn is_signal_semaphore(context: &Context<'_>, way: &Way<'_>) -> bool {
    let program = context.program;
    let model = way.model_at(program, way.pair.at);
    if !model.and_then(|model| model.lock).is_some_and(|lock| lock.mode == LockMode::Permit) {
        return false;
    }
    let tracer = context.tracer(way);
    let (heap, semaphore) = tracer.in_own_heap(way.held.lock.object);
    let made: Vec<_> =
        heap.flow_of(semaphore).map(|flow| program.origins(flow).list.clone()).unwrap_or_default();
    program.permit_releasers().any(|releaser| {
        program.origins(releaser.semaphore).list.iter().any(|origin| made.contains(origin))
            && releaser.task.is_none_or(|task| is_started_in_between(program, way, task))
    })
}

/// Whether the method that took the permit makes the task, by itself or by a helper, before it wants another.
fn is_started_in_between(program: &Program, way: &Way<'_>, task: OpSite) -> bool {
    let Some((code, taken)) = way.op_at(program, way.held.at) else { return false };
    let wanted = way.under_lock().and_then(|place| place.op).unwrap_or(taken);
    program.ops_for(task, code.id).any(|op| {
        op == taken || (code.body.leads(Some(taken), op, &[]) && code.body.leads(Some(op), wanted, &[]))
    })
}
