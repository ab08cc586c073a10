const SECRET_NAME = new RegExp(
  [
    "id_(?:rsa|dsa|ecdsa|ed25519)(?:[_-][^./]*)?",
    String.raw`[^/]*\.(?:p12|pfx|p8|ppk|jks|keystore|kdbx|env|tfstate|tfvars|ovpn|htpasswd|netrc)`,
    String.raw`(?:[^/]*[._-])?(?:credentials?|secrets?|service[_-]?account)(?:[._-][^/]*)?\.(?:json|ya?ml|toml|ini|csv|conf)`,
    "credentials|htpasswd|kubeconfig|wp-config\\.php",
  ]
    .map((name) => `(?:^|/)(?:${name})$`)
    .join("|"),
  "i",
);
/** These endings are also those of certificates and public keys, which sites publish on purpose. */
const KEY_NAME = /\.(?:pem|key)$/i;
const PUBLIC_PART = /-----BEGIN (?:CERTIFICATE|(?:\w+ )?PUBLIC KEY)/;
/** With the start of the key itself, since a page or a script may well name the header. */
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(?:\s|\\[rn])+(?:[A-Za-z\d+/]{20}|[\w-]+: )|^PuTTY-User-Key-File|^AGE-SECRET-KEY-1/m;

/** Whether a file is a key or a list of passwords, by its name or by how it starts. */
export function holdsSecret(path: string, start: string): boolean {
  return SECRET_NAME.test(path) || PRIVATE_KEY.test(start) || (KEY_NAME.test(path) && !PUBLIC_PART.test(start));
}
