// Loaded on first use. Naming the two classes lets the bundler drop the rest of the library.
export { DefaultAzureCredential, ManagedIdentityCredential } from '@azure/identity';
