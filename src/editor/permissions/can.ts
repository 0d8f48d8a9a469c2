/** What this user may do with this email. The site enforces it; here it only shapes the editor. */
import { config, type PermissionGroup } from '../../client/config';

export const canRead = ( group: PermissionGroup ) => config.permissions[ group ].read;
export const canWrite = ( group: PermissionGroup ) => config.permissions[ group ].write;
export const canWriteText = () => canWrite( 'content' ) || config.permissions.content.textOnly === true;
