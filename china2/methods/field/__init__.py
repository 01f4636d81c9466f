"""Field measurements: Leq, Ldn, insertion loss, emissions and validation."""
