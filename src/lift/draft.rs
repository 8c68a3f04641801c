//! A body while it is being built, and its last step: dropping the values that nothing uses.

use anyhow::{Result, ensure};
use smallvec::SmallVec;

use super::ir::{
    Block, BlockIndex, BlockMarks, Body, Inputs, Invoke, Made, Op, OpIndex, OpKind, UNKNOWN, Value, ValueId,
};
use super::kept::keep_list;
use super::lines::DebugInfo;
use super::shape::mark_blocks;
use crate::limits::{BODY_ITEMS, NESTED_LOOPS, PHI_INPUTS};
use crate::name::Name;

/// One draft serves all methods in turn, to spare allocations.
#[derive(Default)]
pub struct Draft {
    /// The code offset of the ops that are added next.
    pub offset: u32,
    /// The `start` of a phi's inputs indexes `phis` here.
    values: Vec<Value>,
    is_flag: Vec<bool>,
    phis: Vec<Phi>,
    room_for_phis: usize,
    ops: Vec<Op>,
    /// The code offsets of the ops in the open block.
    offsets: Vec<u32>,
    blocks: Vec<Block>,
    /// The operands, until the last step.
    lists: Vec<u16>,
    edges: Vec<BlockIndex>,
    pub variables: Vec<(OpIndex, Name)>,
    /// By value, for the last step: the value that it equals, and then its new number.
    numbers: Vec<ValueId>,
    is_used: Vec<bool>,
}

struct Phi {
    value: ValueId,
    block: BlockIndex,
    inputs: SmallVec<[ValueId; 8]>,
}

impl Draft {
    /// `own_values` is the most that the method's parameters and instructions can make.
    pub fn begin(&mut self, own_values: usize) {
        self.values.clear();
        self.is_flag.clear();
        self.phis.clear();
        self.room_for_phis = BODY_ITEMS.saturating_sub(own_values + 1);
        self.ops.clear();
        self.offsets.clear();
        self.blocks.clear();
        self.lists.clear();
        self.edges.clear();
        self.variables.clear();
        self.values.push(Value::Unknown);
        self.is_flag.push(false);
    }

    #[inline(always)]
    pub fn value(&mut self, value: Value) -> ValueId {
        if matches!(value, Value::Unknown) {
            return UNKNOWN;
        }
        self.values.push(value);
        self.is_flag.push(matches!(value, Value::Int(0 | 1)));
        (self.values.len() - 1) as ValueId
    }

    pub fn may_be_flag(&self, value: ValueId) -> bool {
        self.is_flag[value as usize]
    }

    pub fn is_one(&self, value: ValueId) -> bool {
        self.values[value as usize] == Value::Int(1)
    }

    /// False for the constants that fill resource tables.
    pub fn may_be_object(&self, value: ValueId) -> bool {
        !matches!(self.values[value as usize], Value::Unknown | Value::Null | Value::Text(_))
    }

    /// The op whose result the value is.
    pub fn maker(&self, value: ValueId) -> Option<(OpIndex, OpKind)> {
        let Value::Result(made) = self.values[value as usize] else { return None };
        Some((made.op, self.ops[made.op as usize].kind))
    }

    /// [`UNKNOWN`] if there is no room for it.
    pub fn phi(&mut self, block: BlockIndex, slot: usize, first_input: ValueId) -> ValueId {
        if self.phis.len() >= self.room_for_phis {
            return UNKNOWN;
        }
        let inputs = Inputs { start: self.phis.len() as u32, len: 0 };
        let value = self.value(Value::Phi { slot: slot as u16, inputs });
        self.is_flag[value as usize] = self.is_flag[first_input as usize];
        self.phis.push(Phi { value, block, inputs: SmallVec::from_buf_and_len([first_input; _], 1) });
        value
    }

    pub fn is_phi_of(&self, value: ValueId, block: BlockIndex, of_slot: usize) -> bool {
        matches!(self.values[value as usize], Value::Phi { slot, inputs }
            if slot == of_slot as u16 && self.phis[inputs.start as usize].block == block)
    }

    pub fn add_phi_input(&mut self, phi: ValueId, input: ValueId) {
        let Value::Phi { inputs, .. } = self.values[phi as usize] else { return };
        let inputs = &mut self.phis[inputs.start as usize].inputs;
        let input = if inputs.len() < PHI_INPUTS { input } else { UNKNOWN };
        if !inputs.contains(&input) {
            inputs.push(input);
        }
    }

    #[inline]
    pub fn op(&mut self, kind: OpKind, operands: &[ValueId]) {
        let (first_operand, operand_count) = (self.lists.len() as u16, operands.len() as u16);
        operands.iter().for_each(|&operand| self.lists.push(operand));
        self.ops.push(Op { kind, line: 0, result: UNKNOWN, first_operand, operand_count });
        self.offsets.push(self.offset);
    }

    #[inline]
    pub fn op_with_result(&mut self, kind: OpKind, operands: &[ValueId], is_flag: bool) -> ValueId {
        let op = self.ops.len();
        self.op(kind, operands);
        let result = self.value(Value::Result(Made::by(op as OpIndex)));
        self.is_flag[result as usize] = is_flag;
        self.ops[op].result = result;
        result
    }

    /// Past the limit, numbers wrap around. They still index something, until this ends the method.
    pub fn end_block(&mut self, edges: &[BlockIndex], handler_count: usize, debug: &DebugInfo) -> Result<()> {
        let longest = self.values.len().max(self.ops.len()).max(self.lists.len()).max(edges.len());
        ensure!(longest <= BODY_ITEMS, "there are too many operations");
        let first = self.ops.len() - self.offsets.len();
        if let Some(mut line_at) = self.offsets.first().map(|&offset| debug.lines_from(offset)) {
            self.ops[first..]
                .iter_mut()
                .zip(self.offsets.drain(..))
                .for_each(|(op, offset)| op.line = line_at(offset));
        }
        self.blocks.push(Block {
            ops_end: self.ops.len() as OpIndex,
            first_edge: self.edges.len() as u32,
            edge_count: edges.len() as u16,
            successor_count: (edges.len() - handler_count) as u16,
            marks: BlockMarks::empty(),
        });
        edges.iter().for_each(|&edge| self.edges.push(edge));
        Ok(())
    }

    pub fn finish(&mut self) -> Body {
        self.see_through_trivial_phis();
        self.find_used_values();
        self.keep_used_values();
        self.blocks.iter_mut().for_each(|block| block.first_edge += self.lists.len() as u32);
        self.lists.extend_from_slice(&self.edges);
        let mut body = Body {
            values: keep_list(&self.values),
            lists: keep_list(&self.lists),
            ops: keep_list(&self.ops),
            blocks: keep_list(&self.blocks),
        };
        link_results(&mut body);
        mark_blocks(&mut body);
        body
    }

    /// A phi of one value is that value.
    fn see_through_trivial_phis(&mut self) {
        let same = &mut self.numbers;
        same.clear();
        same.extend(0..self.values.len() as ValueId);
        let resolve = |same: &[ValueId], mut value: ValueId| {
            while same[value as usize] != value {
                value = same[value as usize];
            }
            value
        };
        // Each round sees through the phis of one more level of loops.
        for _ in 0..NESTED_LOOPS {
            let mut has_changed = false;
            for phi in self.phis.iter().chain(self.phis.iter().rev()) {
                let mut inputs =
                    phi.inputs.iter().map(|&input| resolve(same, input)).filter(|&v| v != phi.value);
                if same[phi.value as usize] == phi.value
                    && let Some(first) = inputs.next()
                    && first < phi.value
                    && inputs.all(|input| input == first)
                {
                    same[phi.value as usize] = first;
                    has_changed = true;
                }
            }
            if !has_changed {
                break;
            }
        }
        for phi in &self.phis {
            same[phi.value as usize] = same[same[phi.value as usize] as usize];
        }
    }

    /// Only a phi can name a later value, so one pass from the end is mostly enough.
    fn find_used_values(&mut self) {
        let (same, is_used) = (&self.numbers, &mut self.is_used);
        is_used.clear();
        is_used.resize(self.values.len(), false);
        is_used[UNKNOWN as usize] = true;
        self.ops.iter().for_each(|op| is_used[op.result as usize] = true);
        self.lists.iter().for_each(|&operand| is_used[same[operand as usize] as usize] = true);
        let mut missed = Vec::new();
        for passed in (0..self.values.len()).rev() {
            let mut next = is_used[passed].then_some(passed);
            while let Some(value) = next {
                let mut mark = |input: ValueId| {
                    let input = same[input as usize] as usize;
                    if !std::mem::replace(&mut is_used[input], true) && input > passed {
                        missed.push(input);
                    }
                };
                match self.values[value] {
                    Value::Phi { inputs, .. } => {
                        self.phis[inputs.start as usize].inputs.iter().copied().for_each(mark)
                    }
                    mut other => map_inputs(&mut other, |input| {
                        mark(input);
                        input
                    }),
                }
                next = missed.pop();
            }
        }
    }

    /// Renumbers the values, in the ops too.
    fn keep_used_values(&mut self) {
        if self.phis.is_empty() && !self.is_used.contains(&false) {
            return;
        }
        let (numbers, mut kept) = (&mut self.numbers, 0);
        for (value, &is_used) in self.is_used.iter().enumerate() {
            numbers[value] = if is_used { kept as ValueId } else { numbers[numbers[value] as usize] };
            self.values[kept] = self.values[value];
            kept += usize::from(is_used);
        }
        self.values.truncate(kept);
        let renumber = |value: ValueId| numbers[value as usize];
        self.ops.iter_mut().for_each(|op| op.result = renumber(op.result));
        self.lists.iter_mut().for_each(|operand| *operand = renumber(*operand));
        for value in &mut self.values {
            map_inputs(value, renumber);
            if let Value::Phi { inputs, .. } = value {
                let Phi { inputs: own, block, .. } = &self.phis[inputs.start as usize];
                *inputs = Inputs { start: self.lists.len() as u32, len: own.len() as u8 };
                self.lists.extend(own.iter().copied().map(renumber).chain([*block]));
            }
        }
    }
}

fn map_inputs(value: &mut Value, mut map: impl FnMut(ValueId) -> ValueId) {
    match value {
        Value::Field(base, _) | Value::Cast(base, _) | Value::InstanceOf(base, _) => *base = map(*base),
        Value::Element { array: a, index: b } | Value::Arithmetic(_, a, b) => (*a, *b) = (map(*a), map(*b)),
        _ => {}
    }
}

/// Tells each new object which op constructs it and which stores it.
fn link_results(body: &mut Body) {
    for index in 0..body.ops.len() as OpIndex {
        let op = *body.op(index);
        let (value, is_store) = match (op.kind, body.operands(&op)) {
            (OpKind::Call(_, Invoke::Special), [receiver, ..]) => (*receiver, false),
            (OpKind::PutField(_) | OpKind::PutStatic(_), [.., value]) => (body.uncast(*value), true),
            _ => continue,
        };
        if let Value::Result(made) = &mut body.values[value as usize] {
            if is_store {
                made.set_store(index);
            } else if matches!(body.ops[made.op as usize].kind, OpKind::New(_)) {
                made.set_constructor(index);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_method_with_more_ops_than_can_be_numbered_is_refused() {
        let end_after = |count| {
            let mut draft = Draft::default();
            draft.begin(0);
            (0..count).for_each(|_| draft.op(OpKind::GetStatic(0), &[]));
            draft.end_block(&[], 0, &DebugInfo::default()).map_err(|error| error.to_string())
        };
        assert_eq!(
            [BODY_ITEMS, 70_000].map(end_after),
            [Ok(()), Err("there are too many operations".into())]
        );
    }
}
