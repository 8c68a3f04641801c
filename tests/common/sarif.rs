//! The parts of a SARIF report that tests ask about.

use std::collections::BTreeSet;

use serde_json::Value;

pub struct Report {
    pub sarif: Value,
    pub findings: Vec<Finding>,
    pub exit_code: i32,
    pub stderr: String,
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: String,
    pub confidence: String,
    pub message: String,
    pub fingerprint: String,
    pub anchor: Place,
    /// Every location: the anchor, the related ones and the steps of each thread.
    pub places: BTreeSet<Place>,
    pub threads: usize,
    pub result: Value,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub uri: String,
    pub line: Option<u64>,
    /// As `pkg.Outer$Inner.method`.
    pub method: String,
}

impl Report {
    pub fn parse(bytes: &[u8], exit_code: i32, stderr: String) -> Result<Self, String> {
        let sarif: Value =
            serde_json::from_slice(bytes).map_err(|error| format!("the report is not JSON: {error}"))?;
        let results = sarif["runs"][0]["results"].as_array().ok_or("the report has no results array")?;
        let findings = results.iter().map(Finding::read).collect();
        Ok(Self { sarif, findings, exit_code, stderr })
    }

    /// The rule of each finding, sorted.
    pub fn rules(&self) -> Vec<&str> {
        let mut rules: Vec<&str> = self.findings.iter().map(|finding| finding.rule.as_str()).collect();
        rules.sort_unstable();
        rules
    }

    /// The messages about skipped classes and limits that were hit.
    pub fn notifications(&self) -> Vec<String> {
        let notifications = &self.sarif["runs"][0]["invocations"][0]["toolExecutionNotifications"];
        notifications.as_array().into_iter().flatten().map(|each| text(&each["message"]["text"])).collect()
    }
}

impl Finding {
    fn read(result: &Value) -> Self {
        let mut places = BTreeSet::new();
        collect_places(result, &mut places);
        Self {
            rule: text(&result["ruleId"]),
            confidence: text(&result["properties"]["confidence"]),
            message: text(&result["message"]["text"]),
            fingerprint: text(&result["partialFingerprints"]["impasse/v1"]),
            anchor: Place::read(&result["locations"][0]),
            places,
            threads: result["codeFlows"][0]["threadFlows"].as_array().map_or(0, Vec::len),
            result: result.clone(),
        }
    }
}

impl Place {
    fn read(location: &Value) -> Self {
        let physical = &location["physicalLocation"];
        Self {
            uri: text(&physical["artifactLocation"]["uri"]),
            line: physical["region"]["startLine"].as_u64(),
            method: text(&location["logicalLocations"][0]["fullyQualifiedName"]),
        }
    }

    pub fn file_name(&self) -> &str {
        self.uri.rsplit('/').next().unwrap_or_default()
    }

    pub fn is_in_package(&self, package: &str) -> bool {
        self.method.strip_prefix(package).is_some_and(|rest| rest.starts_with('.'))
    }
}

fn collect_places(node: &Value, places: &mut BTreeSet<Place>) {
    match node {
        Value::Object(fields) if fields.contains_key("physicalLocation") => {
            places.insert(Place::read(node));
        }
        Value::Object(fields) => fields.values().for_each(|field| collect_places(field, places)),
        Value::Array(items) => items.iter().for_each(|item| collect_places(item, places)),
        _ => {}
    }
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}
