//! The precision of means: asymptotic variances and what follows from them.
