//! Cycles in which a thread waits for room in a bounded queue.

use super::Context;
use super::cycles::Cycle;
use super::graph::{WaitGraph, Way, with_next_two};
use super::meeting::Meeting;
use super::wait_doubts::{is_tested, own_calls};
use crate::finding::Confidence;
use crate::lift::ir::{Access, OpIndex, Value, ValueId};
use crate::limits::CALLS_SEARCHED_FOR_ROOM;
use crate::models::{LockMode, MethodModel, Room};
use crate::program::{Code, MethodId, OpSite, Program};
use crate::summary::{LockName, NameStep, Obj};

/// The queue in which the way waits for room.
pub fn awaited_queue(way: &Way<'_>) -> Option<Obj> {
    way.summary.terms.queue_of(way.wanted_object)
}

/// Nothing counts items, so that a queue gets full is an assumption, and some signs speak against it.
pub fn weigh(context: &Context<'_>, ways: &[Way<'_>], meeting: &mut Meeting) {
    let program = context.program;
    for [producer, consumer, _] in with_next_two(ways) {
        let Some(queue) = awaited_queue(producer) else { continue };
        let has_room = sees_to_room(program, producer)
            || puts_once(program, producer)
            || is_stocked_at_start(context, producer)
            || has_unseen_consumer(context, producer, queue)
            || makes_one_if_empty(program, consumer);
        meeting.confidence =
            meeting.confidence.min(if has_room { Confidence::Low } else { Confidence::Medium });
        meeting.assumptions.push(format!("`{}` gets full", context.tracer(producer).path(queue)));
    }
}

/// Whether the producer also asks the queue or takes from it, has a permit, or goes by some state that can count items.
fn sees_to_room(program: &Program, way: &Way<'_>) -> bool {
    let Some((putter, put)) = way.op_at(program, way.pair.at) else { return false };
    let queue = putter.receiver_field(put);
    let minds_queue = |code: Code<'_>, op: OpIndex| {
        let is_on_it = match queue {
            Some(_) => code.receiver_field(op) == queue,
            None => code.id == putter.id && code.operands(op).first() == code.operands(put).first(),
        };
        let model = code.model_at(op);
        // After an `offer` that has failed, the queue is full.
        (is_on_it && code.callee_at(op).is_some() && model.is_none_or(|model| model.stores.is_none()))
            || model.is_some_and(|model| model.lock.is_some_and(|lock| lock.mode == LockMode::Permit))
    };
    let is_state = |code: Code<'_>, value| match (program.field_read_by(code, value), code.body.maker(value))
    {
        (Some(field), _) => program.writes(field).iter().any(|write| write.method == code.id),
        // As with a counter or a set. A flag's getter has no argument, and a `boolean` result.
        (_, Some(op)) => {
            code.receiver_field(op).is_some_and(|field| Some(field) != queue)
                && (code.operands(op).len() > 1
                    || code.callee_at(op).is_some_and(|it| !it.member.descriptor.ends_with(")Z")))
        }
        _ => false,
    };
    own_calls(program, way).any(|(code, _)| has_op(program, code, CALLS_SEARCHED_FOR_ROOM, &minds_queue))
        || is_tested(program, way, is_state)
}

/// Whether the method has such an op, or a method of its class that it calls within `depth` calls.
fn has_op(program: &Program, code: Code<'_>, depth: u8, is_it: &impl Fn(Code<'_>, OpIndex) -> bool) -> bool {
    code.body.indexed_ops().any(|(op, _)| {
        let callee = code.callee_at(op).and_then(|callee| callee.declared);
        let own = callee.filter(|&it| depth > 0 && program.owner(it) == program.owner(code.id));
        is_it(code, op) || own.is_some_and(|method| has_op(program, program.code(method), depth - 1, is_it))
    })
}

/// Whether missing code gets the queue, or the program takes from it by a call that gives no signal, as on a plain `Queue`.
fn has_unseen_consumer(context: &Context<'_>, way: &Way<'_>, queue: Obj) -> bool {
    let (program, tracer) = (context.program, context.tracer(way));
    let (mut heap, queue) = tracer.in_own_heap(queue);
    let site = heap.role(queue).and_then(|made| heap.allocation(made.made));
    let takes_unseen = |&(method, value): &(MethodId, ValueId)| {
        let code = program.code(method);
        let takes = |model: &MethodModel| model.room.is_none() && model.returns.is_some_and(|it| it.element);
        let is_use = |op| code.operands(op).first() == Some(&value);
        let is_given_out =
            code.method.access.contains(Access::PUBLIC) && code.body.returned().any(|it| it == value);
        // As `queue::add` is, which may stock a pool.
        let is_reference =
            |op| program.lambda_at(code.site(op)).is_some_and(|(_, target)| target.model().is_some());
        is_given_out
            || code
                .body
                .indexed_ops()
                .any(|(op, _)| is_use(op) && (code.model_at(op).is_some_and(takes) || is_reference(op)))
    };
    site.is_some_and(|(_, site)| program.fate(site).reaches_unknown_code)
        || heap.term(queue).field().is_some_and(|field| program.reads(field).iter().any(takes_unseen))
}

/// Whether the queue is this call's own, or the call is made once, and no loop repeats the `put`.
fn puts_once(program: &Program, way: &Way<'_>) -> bool {
    let is_in_loop =
        |place| way.op_at(program, place).is_some_and(|(code, op)| code.body.block_at(op).in_loop());
    (program.runs_once(way.entry_point())
        || way.pair.wanted.is_some_and(|room| way.summary.has_local_name(room)))
        && !way.summary.stack(way.pair.at).any(is_in_loop)
}

/// A queue that an initialiser fills, or a loop with new objects that it does not wait to add, is a pool.
/// That has room for all that is given back.
fn is_stocked_at_start(context: &Context<'_>, way: &Way<'_>) -> bool {
    let program = context.program;
    let mut names = way.pair.wanted.map_or(&[][..], |room| way.summary.names_of(room)).to_vec();
    names.iter_mut().for_each(|named| named.name = without_room(&named.name));
    let stocks = |site: &OpSite| {
        let code = program.code(site.method);
        code.body.block_at(site.op).in_loop()
            && code.model_at(site.op).is_some_and(|model| model.room.is_none())
            && code.inserted(site.op).all(|(value, _)| program.is_fresh(code, value))
    };
    let field = way.op_at(program, way.pair.at).and_then(|(code, put)| code.receiver_field(put));
    context.signallers().of(&names, way.summary.class).iter().any(|signaller| signaller.is_early)
        || field.is_some_and(|field| program.insertions(field).iter().any(stocks))
}

/// As a pool that grows does: its `borrow` returns an item of the queue or another object.
fn makes_one_if_empty(program: &Program, consumer: &Way<'_>) -> bool {
    let Some((code, take)) = consumer.op_at(program, consumer.held.at) else { return false };
    let body = code.body;
    let returned =
        || body.returned().flat_map(|value| body.inputs(body.uncast(value))).map(|value| body.uncast(value));
    let frees_room =
        |op| op == take || code.model_at(op).is_some_and(|model| model.room == Some(Room::Frees));
    let is_item = |value| body.maker(value).is_some_and(frees_room);
    returned().any(is_item)
        && returned().any(|value| !is_item(value) && matches!(body.value(value), Value::Result(_)))
}

/// Whether another cycle has these locks with the queue empty. One lock round both ends is one fault.
pub fn is_told_by_empty_queue<'s>(
    program: &Program,
    graph: &WaitGraph<'s>,
    cycle: &Cycle<'s>,
    all: &[Cycle<'s>],
) -> bool {
    let is_about_room = |cycle: &Cycle<'s>| cycle.ways.iter().any(|way| awaited_queue(way).is_some());
    if !is_about_room(cycle) {
        return false;
    }
    let own: Vec<LockName> =
        graph.general_names(program, &cycle.edges).into_iter().map(without_room).collect();
    let is_peer = |other: &&Cycle<'s>| {
        other.edges.len() == own.len()
            && other.meeting.confidence >= cycle.meeting.confidence
            && !is_about_room(other)
    };
    all.iter().filter(is_peer).any(|other| {
        let names = graph.general_names(program, &other.edges);
        own.iter().all(|own| names.iter().any(|name| name.may_equal(own, program)))
    })
}

fn without_room(name: &LockName) -> LockName {
    let mut queue = name.clone();
    queue.steps.retain(|step| *step != NameStep::Room);
    queue
}
