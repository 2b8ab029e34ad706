export const LOCAL_PORT = 3000;

/** Where the manifest and the help links of a fresh build expect the add-in to be served. */
export const LOCAL_URL = `https://localhost:${LOCAL_PORT}/`;
