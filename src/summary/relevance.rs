//! Which arguments of a method can change its pairs. A walk neither evaluates nor tells apart the others.

use rayon::prelude::*;

use super::reach::{Link, UNREACHABLE};
use super::{Reach, Traits};
use crate::lift::ir::{Invoke, OpKind, Value, ValueId};
use crate::limits::{SOURCE_DEPTH, SOURCE_INPUTS};
use crate::program::{Code, MethodId, Program, Table};

/// A set of operands or parameters. The last bit stands for all further ones.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Positions(u32);

impl Positions {
    pub const ALL: Positions = Positions(u32::MAX);
    pub const RECEIVER: Positions = Positions(1);

    fn only(index: u8) -> Positions {
        Positions(1 << index.min(31))
    }

    pub fn contains(self, index: usize) -> bool {
        self.0 >> index.min(31) & 1 == 1
    }
}

impl std::ops::BitOr for Positions {
    type Output = Positions;

    fn bitor(self, other: Positions) -> Positions {
        Positions(self.0 | other.0)
    }
}

/// By callee: the operands of its calls that come from the caller's parameters.
pub struct Arguments(Table<Argument>);

#[derive(Clone, Copy)]
struct Argument {
    caller: MethodId,
    position: u8,
    sources: Positions,
}

impl Arguments {
    /// `links` are by caller.
    pub fn new(program: &Program, links: &Table<Link>) -> Arguments {
        let add = |mut found: Vec<_>, caller: MethodId| {
            for of_op in links.get(caller.0).chunk_by(|a, b| a.op == b.op) {
                let code = program.code(caller);
                for (position, &operand) in (0..=u8::MAX).zip(code.operands(of_op[0].op)) {
                    let argument =
                        Argument { caller, position, sources: sources(code, operand, SOURCE_DEPTH) };
                    if argument.sources != Positions::default() {
                        found.extend(of_op.iter().map(|link| (link.other.0, argument)));
                    }
                }
            }
            found
        };
        let parts: Vec<_> = program.par_methods().fold(Vec::new, add).collect();
        Arguments(Table::new(program.method_count(), parts.iter().flatten().copied()))
    }
}

/// By method.
pub fn relevant_parameters(program: &Program, reach: &Reach, arguments: &Arguments) -> Vec<Positions> {
    let own = |method| match reach.distance(method) {
        UNREACHABLE => Positions::ALL,
        _ => used_directly(program.code(method), reach),
    };
    let mut relevant: Vec<Positions> = program.par_methods().map(own).collect();
    let mut is_pending: Vec<bool> = relevant.iter().map(|&used| used != Positions::default()).collect();
    let mut pending: Vec<MethodId> =
        program.method_ids().filter(|method| is_pending[method.index()]).collect();
    while let Some(callee) = pending.pop() {
        is_pending[callee.index()] = false;
        for &Argument { caller, position, sources } in arguments.0.get(callee.0) {
            if !relevant[callee.index()].contains(position.into()) {
                continue;
            }
            let grown = relevant[caller.index()] | sources;
            if std::mem::replace(&mut relevant[caller.index()], grown) != grown
                && !std::mem::replace(&mut is_pending[caller.index()], true)
            {
                pending.push(caller);
            }
        }
    }
    relevant
}

fn used_directly(code: Code<'_>, reach: &Reach) -> Positions {
    let traits = reach.traits(code.id);
    if traits.contains(Traits::STATEFUL) {
        return Positions::ALL;
    }
    let may_be_guarded = !code.method.annotations().is_empty();
    let mut used = if traits.contains(Traits::SYNCHRONIZED) || may_be_guarded {
        Positions::RECEIVER
    } else {
        Positions::default()
    };
    for step in reach.plan(code.id) {
        let operands = match code.body.op(step.op).kind {
            _ if step.traits.intersects(Traits::EVENT | Traits::CALLS_ARGUMENT) => Positions::ALL,
            OpKind::Call(callee, Invoke::Virtual) if code.callee(callee).only_target().is_none() => {
                Positions::RECEIVER
            }
            OpKind::Call(..) => continue,
            _ => Positions::ALL,
        };
        used = used | sources_of_operands(code, code.operands(step.op), operands);
    }
    // A flag, an enum constant or a `null` can rule a branch out.
    for tested in code.body.indexed_ops().filter_map(|(op, _)| code.tested_by(op)) {
        if let Value::Param(index) = code.body.value(tested) {
            used = used | Positions::only(index);
        }
    }
    used
}

fn sources_of_operands(code: Code<'_>, operands: &[ValueId], which: Positions) -> Positions {
    let chosen = operands.iter().enumerate().filter(|&(index, _)| which.contains(index));
    chosen.fold(Positions::default(), |all, (_, &value)| all | sources(code, value, SOURCE_DEPTH))
}

/// The parameters that the value is computed from.
fn sources(code: Code<'_>, value: ValueId, depth: u8) -> Positions {
    let all_of = |values: &[ValueId]| {
        values
            .iter()
            .take(SOURCE_INPUTS)
            .fold(Positions::default(), |all, &input| all | sources(code, input, depth - 1))
    };
    match code.body.value(value) {
        Value::Param(index) => Positions::only(index),
        Value::Field(base, _) | Value::Cast(base, _) => sources(code, base, depth),
        _ if depth == 0 => Positions::default(),
        Value::Result(made) => all_of(
            code.operands(made.constructor().unwrap_or(made.op))
                .get(usize::from(made.constructor().is_some())..)
                .unwrap_or(&[]),
        ),
        _ => all_of(&code.body.inputs(value)),
    }
}
