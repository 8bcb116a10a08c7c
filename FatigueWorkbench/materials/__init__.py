"""Material properties and their estimates."""
