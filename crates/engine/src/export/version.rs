//! The version of this build, and how an export names it.

use super::ExportFormat;

/// With the commit, in a release build from the repository: `0.1.0 (836d71f)`.
pub const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), env!("PIECEWISE_COMMIT"));

/// LaTeX with the version in a last comment, or a JSON object with it as `generator`. Other texts have no place for it
/// that their readers would pass over.
pub fn with_version(format: ExportFormat, text: &str) -> String {
    let trimmed = text.trim_end();
    match (format, trimmed.strip_suffix('}')) {
        (ExportFormat::Latex | ExportFormat::LatexSnippet, _) => {
            format!("{trimmed}\n% Made with Piecewise {VERSION}\n")
        }
        (ExportFormat::Json, Some(open)) => {
            format!(r#"{open},"generator":"Piecewise {VERSION}"}}"#)
        }
        _ => text.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_is_added_and_nothing_else_changes() {
        let json: serde_json::Value = with_version(ExportFormat::Json, "{\"h\":3}\n")
            .parse()
            .unwrap();
        assert_eq!(
            json,
            serde_json::json!({ "h": 3, "generator": format!("Piecewise {VERSION}") })
        );
        assert!(
            with_version(ExportFormat::LatexSnippet, "$h$\n")
                .starts_with("$h$\n% Made with Piecewise 0.")
        );
        assert_eq!(with_version(ExportFormat::Json, "[{}]"), "[{}]");
        assert_eq!(with_version(ExportFormat::Csv, "a,}"), "a,}");
    }
}
