//! Which ops of a body can follow which.

use super::ir::{BlockIndex, Body, Comparison, OpIndex, OpKind, Value, ValueId};

impl Body {
    /// Whether some path leads from just after `from` to `to` and passes none of `avoiding`.
    /// `None` for `from` is the method's entry.
    pub fn leads(&self, from: Option<OpIndex>, to: OpIndex, avoiding: &[OpIndex]) -> bool {
        self.leads_from(from.map_or((0, 0), |op| (self.block_of(op), op + 1)), to, avoiding)
    }

    /// Whether each of the two ops can be reached after the other.
    pub fn share_loop(&self, one: OpIndex, other: OpIndex) -> bool {
        self.leads(Some(one), other, &[]) && self.leads(Some(other), one, &[])
    }

    /// Whether `to` can be reached after the branch has found its operands equal, or has not.
    pub fn leads_if_equal(&self, branch: OpIndex, are_equal: bool, to: OpIndex) -> bool {
        let OpKind::Branch(comparison @ (Comparison::Equal | Comparison::NotEqual)) = self.op(branch).kind
        else {
            return true;
        };
        let next = self.successors(self.block_of(branch))
            [usize::from((comparison == Comparison::Equal) != are_equal)];
        self.leads(None, to, &[branch]) || self.leads_from((next, self.ops_of(next).start), to, &[branch])
    }

    /// Whether the innermost handler around the op leads back to it, with no further exception but a rethrow.
    pub fn is_retried_after_exception(&self, op: OpIndex) -> bool {
        let (target, mut seen) = (self.block_of(op), vec![false; self.blocks.len()]);
        let mut pending = Vec::from_iter(self.handlers(target).first());
        while let Some(&block) = pending.pop() {
            if !std::mem::replace(&mut seen[block as usize], true) {
                let throws =
                    self.ops_of(block).last().is_some_and(|last| self.op(last).kind == OpKind::Throw);
                pending.extend(
                    self.successors(block).iter().chain(self.handlers(block).first().filter(|_| throws)),
                );
            }
        }
        seen[target as usize]
    }

    fn leads_from(&self, start: (BlockIndex, OpIndex), to: OpIndex, avoiding: &[OpIndex]) -> bool {
        let mut seen = vec![false; self.blocks.len()];
        let mut pending = vec![start];
        while let Some((block, first)) = pending.pop() {
            let rest = first..self.ops_of(block).end;
            let barrier = avoiding.iter().filter(|op| rest.contains(op)).min();
            if rest.contains(&to) && barrier.is_none_or(|&op| to <= op) {
                return true;
            }
            // Handlers are barred too: an interrupted join is not a path that anyone plans for.
            for &next in if barrier.is_some() { &[] } else { self.edges(block) } {
                if !std::mem::replace(&mut seen[next as usize], true) {
                    pending.push((next, self.ops_of(next).start));
                }
            }
        }
        false
    }

    /// The branches and switches that every way to `op` passes and that can also lead away from it, each
    /// with the index of the one successor that leads there. Of several labels of one case, that is the first.
    pub fn conditions(&self, op: OpIndex) -> Vec<(OpIndex, usize)> {
        let (target, is_before) = (self.block_of(op), self.blocks_before(op));
        let leads_there =
            |from: BlockIndex, next: BlockIndex| next == target || (next > from && is_before[next as usize]);
        let (mut found, mut furthest) = (Vec::new(), 0);
        for block in (0..target).filter(|&block| is_before[block as usize]) {
            let mut onward =
                self.successors(block).iter().enumerate().filter(|&(_, &next)| leads_there(block, next));
            if let (Some((edge, case)), Some(last)) = (onward.next(), self.ops_of(block).last())
                && furthest <= block
                && match self.op(last).kind {
                    OpKind::Branch(_) => onward.next().is_none(),
                    kind => kind == OpKind::Switch && onward.all(|(_, other)| other == case),
                }
            {
                found.push((last, edge));
            }
            furthest = self
                .edges(block)
                .iter()
                .filter(|&&next| leads_there(block, next))
                .fold(furthest, |far, &next| far.max(next));
        }
        found
    }

    /// Of the [`Body::conditions`], those that test for equality: the operands, and whether they are equal.
    pub fn equalities(&self, op: OpIndex) -> impl Iterator<Item = ([ValueId; 2], bool)> + '_ {
        self.conditions(op).into_iter().filter_map(|(branch, edge)| {
            match (self.op(branch).kind, self.operands(self.op(branch))) {
                (OpKind::Branch(Comparison::Equal), &[left, right]) => Some(([left, right], edge == 0)),
                (OpKind::Branch(Comparison::NotEqual), &[left, right]) => Some(([left, right], edge != 0)),
                _ => None,
            }
        })
    }

    /// For each block, whether control can go from its end to `to` without turning a loop.
    pub fn blocks_before(&self, to: OpIndex) -> Vec<bool> {
        let target = self.block_of(to);
        let mut is_before = vec![false; self.blocks.len()];
        for block in (0..target).rev() {
            let leads_there =
                |&next: &BlockIndex| next == target || (next > block && is_before[next as usize]);
            is_before[block as usize] = self.edges(block).iter().any(leads_there);
        }
        is_before
    }

    /// [`Body::blocks_before`], but also by turning loops.
    pub fn blocks_leading_to(&self, to: OpIndex) -> Vec<bool> {
        let (target, mut leads) = (self.block_of(to), self.blocks_before(to));
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for block in (0..self.blocks.len()).rev() {
                let edges = self.edges(block as BlockIndex);
                if !leads[block] && edges.iter().any(|&next| next == target || leads[next as usize]) {
                    (leads[block], has_grown) = (true, true);
                }
            }
        }
        leads
    }

    /// How many of the op's [`Body::conditions`] are no tests for `null`.
    pub fn tests_before(&self, op: OpIndex) -> usize {
        self.conditions(op).iter().filter(|&&(branch, _)| !self.tests_null(branch)).count()
    }

    pub fn tests_null(&self, branch: OpIndex) -> bool {
        self.operands(self.op(branch)).iter().any(|&it| self.value(it) == Value::Null)
    }

    /// Whether `op` passes no branch that `other` does not, tests for `null` apart.
    pub fn is_as_sure_as(&self, op: OpIndex, other: OpIndex) -> bool {
        let shared = self.conditions(other);
        self.conditions(op).iter().all(|condition| shared.contains(condition) || self.tests_null(condition.0))
    }
}
