//! Where the findings of one instance go.
