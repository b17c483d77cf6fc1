import { loadConfig, NODE_REGION_CONFIG_FILE_OPTIONS, NODE_REGION_CONFIG_OPTIONS } from '@smithy/core/config';

/** The region of the AWS profile, else of the EC2 instance. Empty if neither has one. */
export function detectRegion({ askInstance }: { askInstance: boolean }): Promise<string> {
  const sources = {
    ...NODE_REGION_CONFIG_OPTIONS,
    environmentVariableSelector: () => undefined,
    ...(!askInstance && { default: '' }),
  };
  return loadConfig<string>(sources, NODE_REGION_CONFIG_FILE_OPTIONS)().catch(() => '');
}
