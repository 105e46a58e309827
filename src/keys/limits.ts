export const MAX_KEYS = 10_000_000;
export const MAX_INPUT_BYTES = 256 * 1024 * 1024;
export const MAX_KEY_BYTES = 64 * 1024;
export const MAX_NESTING = 100;
export const MAX_OPERATIONS = 5000;
export const MAX_HISTORY_CHARACTERS = 1_000_000;
