// Every address is relative, and so carries the secret.

export async function ask(method, path, body) {
  const response = await fetch(path, {method, body}).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const UNREACHABLE = 'Unseen does not answer. If it has been stopped, start it again and use the page that it opens.';

/** Sends a file, and gives its number. Unlike fetch, XMLHttpRequest tells how far it has got. */
export function upload(file, signal, onProgress) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', `files?${new URLSearchParams({name: file.name})}`);
    request.upload.onprogress = event => onProgress(`Copying ${file.name}`, event.loaded / event.total);
    request.onload = () => request.status === 200
      ? resolve(JSON.parse(request.responseText).id)
      : reject(new Error(request.responseText));
    request.onerror = () => reject(new Error(
      `${file.name} could not be copied. Check that it is a file, that the disk has room, and that Unseen is still running.`));
    request.onabort = () => reject(signal.reason);
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}

/** Runs a job to its end, and gives its result. */
export async function runJob(kind, form, signal, onProgress) {
  signal.throwIfAborted();
  const {id} = await ask('POST', kind, form);
  const path = `jobs/${id}`;
  const abandon = () => fetch(path, {method: 'DELETE', keepalive: true}).catch(() => {});
  addEventListener('pagehide', abandon);
  try {
    while (!signal.aborted) {
      const job = await ask('GET', path);
      if (job.cancelled) throw new Error('The work was cancelled.');
      if (job.result && !signal.aborted) return {id, ...job.result};
      if (job.task) onProgress(job.task, job.done);
    }
    await abandon();
    throw signal.reason;
  } finally {
    removeEventListener('pagehide', abandon);
  }
}
