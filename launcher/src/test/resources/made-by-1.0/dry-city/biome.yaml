id: dry-city
extends: city
remove: [pond, tower, inn]
