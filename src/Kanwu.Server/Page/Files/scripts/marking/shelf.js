/** The essays' files, kept in this browser's IndexedDB so that a reload does not lose them. */

/** @type {Promise<IDBDatabase> | undefined} */
let opening;

/**
 * @param {string} id
 * @param {File} file
 */
export function shelve(id, file) {
  return ask("readwrite", (store) => store.put(file, id));
}

/** @param {string} id */
export function unshelve(id) {
  return ask("readwrite", (store) => store.delete(id));
}

/**
 * @param {string} id
 * @returns {Promise<File | undefined>}
 */
export function shelved(id) {
  return ask("readonly", (store) => store.get(id));
}

/**
 * @template Answer
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<Answer>} act
 * @returns {Promise<Answer>}
 */
async function ask(mode, act) {
  const transaction = (await (opening ??= open())).transaction("files", mode);
  const request = act(transaction.objectStore("files"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("kanwu", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("files");
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
