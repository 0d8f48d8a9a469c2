import { registerPlugin } from '@wordpress/plugins';
import { postEditorHost } from './post-editor/host';
import { adjustRequests } from './post-editor/requests';
import { PLUGIN_NAME, Shell } from './post-editor/shell';
import { setUpEditor } from './set-up';
import './editor.css';

adjustRequests();
setUpEditor( postEditorHost );
registerPlugin( PLUGIN_NAME, { render: Shell } );
