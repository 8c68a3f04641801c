//! Rules as flags and the configuration name them.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ffi::OsStr;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use serde::Deserialize;

use crate::rule::Rule;

/// The rules that one name stands for: one, two for Infer's `STARVATION`, or `all`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct RuleName(pub Vec<Rule>);

impl TryFrom<String> for RuleName {
    type Error = String;

    fn try_from(name: String) -> Result<RuleName, String> {
        let rules = if name.eq_ignore_ascii_case("all") { Rule::ALL.to_vec() } else { Rule::named(&name) };
        if rules.is_empty() {
            let known = Rule::ALL.map(Rule::id).join(", ");
            return Err(format!("unknown rule `{}`; the rules are {known}", name.escape_debug()));
        }
        Ok(RuleName(rules))
    }
}

/// Accepts every spelling of a rule, and offers the ids to shell completion.
#[derive(Clone)]
pub struct RuleNameParser;

impl TypedValueParser for RuleNameParser {
    type Value = RuleName;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<RuleName, clap::Error> {
        StringValueParser::new().try_map(RuleName::try_from).parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Rule::ALL.into_iter().map(|rule| PossibleValue::new(rule.id()))))
    }
}

/// The narrower name wins, so that `all` can be the start in either direction; then `disable`.
pub fn switch(rules: &mut BTreeSet<Rule>, enable: &[RuleName], disable: &[RuleName]) {
    let mut switches: Vec<(&RuleName, bool)> =
        enable.iter().map(|name| (name, true)).chain(disable.iter().map(|name| (name, false))).collect();
    switches.sort_by_key(|(name, _)| Reverse(name.0.len()));
    for (name, is_on) in switches {
        if is_on {
            rules.extend(&name.0);
        } else {
            rules.retain(|rule| !name.0.contains(rule));
        }
    }
}
