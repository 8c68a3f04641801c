//! One page that loads nothing. The findings are in it as JSON, and its script draws one at a time,
//! with no markup ever made from their text.

use std::cell::RefCell;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::json::{Document, Location};
use crate::finding::Site;
use crate::report::Report;
use crate::report::escape::embedded_json;
use crate::report::excerpt::excerpt;
use crate::report::rule_page::RulePage;
use crate::report::terminal::hidden_sentences;

const MAX_ROWS: usize = 100;
const MAX_OTHER_SITES: usize = 100;
const CONTEXT_LINES: u32 = 1;

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = concat!(
    include_str!("common.js"),
    include_str!("diagram.js"),
    include_str!("finding.js"),
    include_str!("overview.js"),
);

/// The `PageData` of `common.js`.
#[derive(Serialize)]
struct PageData<'a> {
    /// Its locations index into `sites`, since findings share most of them.
    report: Document<'a, usize>,
    sites: Vec<PageSite<'a>>,
    rules: BTreeMap<&'static str, RuleText>,
    hidden: Vec<String>,
}

#[derive(Serialize)]
struct PageSite<'a> {
    #[serde(flatten)]
    location: Location<'a>,
    excerpt: Vec<(u32, String)>,
}

#[derive(Serialize)]
struct RuleText {
    summary: String,
    description: String,
    fix: String,
}

pub fn render<'a>(report: &Report<'a>) -> String {
    let table: RefCell<(FxHashMap<&Site, usize>, Vec<PageSite>)> = RefCell::default();
    let locate = |site: &'a Site| {
        let (indexes, sites) = &mut *table.borrow_mut();
        *indexes.entry(site).or_insert_with(|| {
            let excerpt = excerpt(report.sources, site, CONTEXT_LINES);
            sites.push(PageSite { location: Location::new(site, report.sources), excerpt });
            sites.len() - 1
        })
    };
    let document = Document::new(report, MAX_ROWS, MAX_OTHER_SITES, &locate);
    let mut rules = BTreeMap::new();
    for finding in report.findings {
        let page = RulePage::of(finding.rule);
        let text = || RuleText { summary: page.summary(), description: page.description(), fix: page.fix() };
        rules.entry(finding.rule.id()).or_insert_with(text);
    }
    let data =
        PageData { report: document, sites: table.into_inner().1, rules, hidden: hidden_sentences(report) };
    // The data goes in last, so that nothing in it is taken for a placeholder.
    PAGE.replace("/* STYLE */", STYLE)
        .replace("/* SCRIPT */", SCRIPT)
        .replace("/* DATA */", &embedded_json(&data))
}
