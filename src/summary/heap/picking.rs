//! Which of several values the constant arguments of a call pick, as in `isWrite ? writeLock : readLock`.

use smallvec::SmallVec;

use super::{Env, Heap, Obj, Term};
use crate::lift::ir::{BlockIndex, Comparison, Inputs, OpIndex, OpKind, Value, ValueId};
use crate::limits::PICKER_BLOCKS;

type Values = SmallVec<[ValueId; 4]>;
type Edges = SmallVec<[(BlockIndex, BlockIndex); 32]>;

impl Heap<'_> {
    /// The inputs of a phi, without those from a block that this call cannot pass.
    pub(super) fn open_inputs(&mut self, env: Env, inputs: Inputs) -> Values {
        let body = self.code(env).body;
        let (all, meeting) = (body.list(inputs), body.block_of_phi(inputs));
        let Some(open) = self.open_edges(env, meeting) else { return all.into() };
        let blocks = 0..body.blocks.len() as BlockIndex;
        let before: SmallVec<[_; 4]> = blocks.filter(|&block| body.edges(block).contains(&meeting)).collect();
        // Inputs are in the order of their blocks, but a block gives none if it repeats one, and a `try` gives several.
        let is_plain = |&block: &BlockIndex| block < meeting && !body.handlers(block).contains(&meeting);
        if before.len() != all.len() || !before.iter().all(is_plain) {
            return all.into();
        }
        let is_open = |&(block, _): &(BlockIndex, _)| open.contains(&(block, meeting));
        let picked: Values = before.into_iter().zip(all).filter(is_open).map(|(_, &input)| input).collect();
        if picked.is_empty() { all.into() } else { picked }
    }

    /// What the method can return in this call. `None` if no constant decides anything.
    pub(super) fn open_results(&mut self, env: Env) -> Option<Values> {
        let code = self.code(env);
        let open = self.open_edges(env, code.body.blocks.len() as BlockIndex)?;
        let is_open = |op| open.iter().any(|&(_, block)| block == code.body.block_of(op));
        let returns = code.body.indexed_ops().filter(|&(op, it)| it.kind == OpKind::Return && is_open(op));
        Some(returns.flat_map(|(op, _)| code.operands(op)).copied().collect())
    }

    /// The edges that this call can take from the blocks before `end`. `None` if no constant decides any.
    fn open_edges(&mut self, env: Env, end: BlockIndex) -> Option<Edges> {
        let code = self.code(env);
        if usize::from(end) > PICKER_BLOCKS || !self.env(env).args.iter().any(|&arg| self.is_constant(arg)) {
            return None;
        }
        let (mut open, mut is_decided) = (Edges::new(), false);
        let mut is_reached = [false; PICKER_BLOCKS];
        is_reached[0] = true;
        for block in 0..end {
            if !is_reached[usize::from(block)] {
                continue;
            }
            let only = code.body.ops_of(block).last().and_then(|op| self.decided_edge(env, op));
            is_decided |= only.is_some();
            let successors = code.body.successors(block);
            for &next in only
                .map_or(successors, |edge| &successors[edge..=edge])
                .iter()
                .chain(code.body.handlers(block))
            {
                open.push((block, next));
                is_reached.get_mut(usize::from(next)).into_iter().for_each(|it| *it = true);
            }
        }
        is_decided.then_some(open)
    }

    /// The index of the one successor that a branch or a switch on a parameter goes to in this call.
    fn decided_edge(&mut self, env: Env, op: OpIndex) -> Option<usize> {
        let code = self.code(env);
        let tested = code.tested_by(op).filter(|&it| matches!(code.body.value(it), Value::Param(_)))?;
        match (code.body.op(op).kind, code.operands(op)) {
            (OpKind::Branch(comparison), &[left, right]) => {
                let [left, right] = [left, right].map(|value| match code.body.value(value) {
                    Value::Param(_) | Value::Int(_) | Value::Static(_) | Value::ClassLiteral(_) => {
                        self.value(env, value)
                    }
                    _ => Obj::UNKNOWN,
                });
                let holds = match (self.int(left).zip(self.int(right)), comparison) {
                    (Some((left, right)), _) => comparison.holds(left, right),
                    (_, Comparison::Equal) => self.are_one_constant(left, right)?,
                    (_, Comparison::NotEqual) => !self.are_one_constant(left, right)?,
                    _ => return None,
                };
                Some(usize::from(!holds))
            }
            (OpKind::Switch, &[key, ..]) => {
                let subject = self.value(env, tested);
                let number = match self.term(self.bare(subject)) {
                    Term::Static(constant) if key != tested && self.program.is_one_of_a_kind(constant) => {
                        self.program.key_of_constant(code, key, constant)
                    }
                    _ => self.int(subject),
                }?;
                let open = code.open_cases(op, |label| Some(number == code.int(label)?));
                if let [only] = open[..] { Some(only) } else { None }
            }
            _ => None,
        }
    }

    /// `None` unless both are constants.
    fn are_one_constant(&self, a: Obj, b: Obj) -> Option<bool> {
        let is_unique = |obj| match self.term(self.bare(obj)) {
            Term::Static(field) => self.program.is_one_of_a_kind(field),
            term => matches!(term, Term::Class(_)),
        };
        (is_unique(a) && is_unique(b)).then(|| self.bare(a) == self.bare(b))
    }
}
