//! Cycles in which a thread waits for room in a bounded queue.

use super::Context;
use super::cycles::Cycle;
use super::graph::{WaitGraph, Way, with_next_two};
use super::meeting::Meeting;
use super::wait_doubts::{is_tested, own_calls};
use crate::finding::Confidence;
use crate::lift::ir::{OpIndex, Value};
use crate::models::Room;
use crate::program::{Code, Program};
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
            || makes_one_if_empty(program, consumer);
        meeting.confidence =
            meeting.confidence.min(if has_room { Confidence::Low } else { Confidence::Medium });
        meeting.assumptions.push(format!("`{}` gets full", context.tracer(producer).path(queue)));
    }
}

/// Whether the producer first asks the queue or takes from it, or goes by a count or a flag that it keeps.
fn sees_to_room(program: &Program, way: &Way<'_>) -> bool {
    let Some((code, put)) = way.op_at(program, way.pair.at) else { return false };
    let queue = code.receiver_field(put);
    let uses_queue = |code: Code<'_>, op: OpIndex| {
        let is_on_it = match queue {
            Some(_) => code.receiver_field(op) == queue,
            None => {
                code.id == way.summary.method(way.pair.at.frame)
                    && code.operands(op).first() == code.operands(put).first()
            }
        };
        // After an `offer` that has failed, the queue is full.
        is_on_it
            && code.callee_at(op).is_some()
            && code.model_at(op).is_none_or(|model| model.stores.is_none())
    };
    let looks_first = own_calls(program, way).any(|(code, call)| (0..call).any(|op| uses_queue(code, op)));
    looks_first
        || is_tested(program, way, |code, value| {
            program.field_read_by(code, value).is_some_and(|field| {
                program.field(field).type_name().is_none()
                    && program.writes(field).iter().any(|write| write.method == code.id)
            })
        })
}

/// Whether the queue is this call's own, or the call is made once, and no loop repeats the `put`.
fn puts_once(program: &Program, way: &Way<'_>) -> bool {
    let is_in_loop =
        |place| way.op_at(program, place).is_some_and(|(code, op)| code.body.block_at(op).in_loop());
    (program.runs_once(way.entry_point())
        || way.pair.wanted.is_some_and(|room| way.summary.has_local_name(room)))
        && !way.summary.stack(way.pair.at).any(is_in_loop)
}

/// A queue that an initialiser fills is a pool, which has room for all that is given back.
fn is_stocked_at_start(context: &Context<'_>, way: &Way<'_>) -> bool {
    let mut names = way.pair.wanted.map_or(&[][..], |room| way.summary.names_of(room)).to_vec();
    names.iter_mut().for_each(|named| named.name = without_room(&named.name));
    context.signallers().of(&names, way.summary.class).iter().any(|signaller| signaller.is_early)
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
