/** The shape that the AWS SDK's credential providers give. */
export interface S3Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  /** A provider is asked again shortly before this. */
  expiration?: Date;
}

export interface S3Options {
  /** Takes the place of every other source, except keys that are set for one bucket. */
  credentials?: S3Credentials | (() => S3Credentials | Promise<S3Credentials>);
}
