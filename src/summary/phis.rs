//! The phis of one method by their slot. A path asks for them at each flag that it sets.

use crate::lift::ir::{Body, Inputs, Op, OpIndex, OpKind, Value, ValueId};

pub(super) struct Phis {
    by_slot: Vec<Phi>,
    /// Those that outlive their slots.
    outliving: Vec<Phi>,
}

#[derive(Clone, Copy)]
pub(super) struct Phi {
    slot: u16,
    pub value: ValueId,
    pub inputs: Inputs,
    /// A branch tests it, or it is returned or copied to another flag.
    pub is_read: bool,
    /// As in a loop with `was = flag; flag = false;`, it can be read when its slot has the next turn's value.
    pub outlives_slot: bool,
}

impl Phis {
    pub fn new(body: &Body) -> Phis {
        let phi = |(value, &merged)| match merged {
            Value::Phi { slot, inputs } => {
                Some(Phi { slot, value, inputs, is_read: false, outlives_slot: false })
            }
            _ => None,
        };
        let mut phis: Vec<Phi> = (0..).zip(body.values.iter()).filter_map(phi).collect();
        let is_reader = |op: &Op| matches!(op.kind, OpKind::Branch(_) | OpKind::SetFlag(_) | OpKind::Return);
        for (index, reader) in body.indexed_ops().filter(|(_, op)| is_reader(op)) {
            let read = body.operands(reader).first();
            if let Some(place) = read.and_then(|read| phis.binary_search_by_key(read, |phi| phi.value).ok()) {
                let phi = &mut phis[place];
                phi.is_read = true;
                phi.outlives_slot |= is_copied_and_replaced(body, index, phi);
            }
        }
        phis.sort_unstable_by_key(|phi| (phi.slot, phi.value));
        Phis { outliving: phis.iter().copied().filter(|phi| phi.outlives_slot).collect(), by_slot: phis }
    }

    pub fn outliving(&self) -> &[Phi] {
        &self.outliving
    }

    /// In the order of their values.
    pub fn in_slot(&self, slot: u16) -> &[Phi] {
        let up_to = &self.by_slot[..self.by_slot.partition_point(|phi| phi.slot <= slot)];
        &up_to[up_to.partition_point(|phi| phi.slot < slot)..]
    }
}

/// Whether the op copies a loop's phi to another slot, and its block goes on to put a constant in the phi's own.
fn is_copied_and_replaced(body: &Body, copy: OpIndex, phi: &Phi) -> bool {
    let replaces = |op: &Op| {
        op.kind == OpKind::SetFlag(phi.slot) && matches!(body.value(body.operands(op)[0]), Value::Int(_))
    };
    matches!(body.op(copy).kind, OpKind::SetFlag(slot) if slot != phi.slot)
        && body.list(phi.inputs).iter().any(|&input| input > phi.value)
        && (copy..body.ops_of(body.block_of(copy)).end).any(|op| replaces(body.op(op)))
}
